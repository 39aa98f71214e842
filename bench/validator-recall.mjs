// node bench/validator-recall.mjs DIR...: how many of the Nu checker's errors we report too.
// From each folder it takes up to PAGES (40) evenly spaced pages with today's doctype.
import fs from 'node:fs'
import {tidy} from '../dist/index.js'
import {nuErrors, pagesIn} from './nu.mjs'

const most = Number(process.env.PAGES ?? 40)

function sampleOf(folder) {
  const names = pagesIn(folder).filter((name) =>
    /<!doctype html>/i.test(fs.readFileSync(name, 'latin1').slice(0, 3000))
  )
  const step = Math.max(1, names.length / most)
  return Array.from(
    {length: Math.min(most, names.length)},
    (_, index) => names[Math.floor(index * step)]
  )
}

const isWarning = ({fatal}) => fatal !== undefined

/** Of information, only that counts which Nu has an error for. */
const isFault = (message) =>
  isWarning(message) || /^(?:obsolete|presentational|conditional|processing)-/.test(message.ruleId)

/** Nu gives the range of a tag or a text. We give an attribute, a tag, or an element up to its end tag. */
function isAt(
  {lastLine, lastColumn, firstLine = lastLine, firstColumn = lastColumn, extract = '', hiliteStart},
  {place}
) {
  if (!place) return false
  const {start, end} = place
  if (
    extract.startsWith('</', hiliteStart) &&
    end.line === lastLine &&
    end.column === lastColumn + 1
  )
    return true
  const isAfter = (point, line, column) =>
    point.line > line || (point.line === line && point.column > column)
  return isAfter(start, firstLine, firstColumn - 1) && !isAfter(start, lastLine, lastColumn)
}

/** Pairs errors with messages at the same place, each at most once. Gives the errors that are left. */
function unmatched(errors, messages) {
  const owners = new Map()
  const claim = (error, tried) =>
    messages.some((message) => {
      if (tried.has(message) || !isAt(error, message)) return false
      tried.add(message)
      return (
        (!owners.has(message) || claim(owners.get(message), tried)) && owners.set(message, error)
      )
    })
  return errors.filter((error) => !claim(error, new Set()))
}

/** Nu's notice that it gives up is no fault, and it repeats that of a `style` in the body for each CSS rule. */
const isAboutHtml = ({message}) => !/^(?:Cannot recover|Style rule)/.test(message)

const rows = {}
const missed = new Map()
const folders = process.argv.slice(2)
if (folders.length === 0) {
  console.error('Usage: node bench/validator-recall.mjs DIR...')
  process.exit(2)
}
const pages = folders.flatMap((folder) =>
  sampleOf(folder).map((name) => ({folder, name, bytes: fs.readFileSync(name)}))
)
for (const [index, errors] of nuErrors(pages.map(({bytes}) => bytes)).entries()) {
  const {folder, name, bytes} = pages[index]
  const {messages} = tidy(bytes, {checkOnly: true, messageLimit: 0})
  const counted = errors.filter(isAboutHtml)
  const misses = unmatched(counted, messages.filter(isFault))
  for (const {message, lastLine} of misses) {
    const kind = message.replace(/(value|ID|rule|heading) “[^”]*”/, '$1').slice(0, 120)
    missed.set(kind, [...(missed.get(kind) ?? []), `${name}:${lastLine}`])
  }
  const falseAlarm = errors.length === 0 && messages.find(isWarning)
  if (falseAlarm) console.log(`Nu accepts ${name}:${falseAlarm.line}, but: ${falseAlarm.reason}`)
  const counts = {
    pages: 1,
    errors: counted.length,
    found: counted.length - misses.length,
    'left out': errors.length - counted.length,
    accepted: errors.length === 0,
    'warned of': Boolean(falseAlarm)
  }
  for (const row of [(rows.all ??= {}), (rows[folder] ??= {})])
    for (const [column, count] of Object.entries(counts)) row[column] = (row[column] ?? 0) + count
}

for (const [kind, places] of [...missed].sort((a, b) => b[1].length - a[1].length).slice(0, 60))
  console.log(`${places.length} missed: ${kind}\n    ${places[0]}`)
console.table(rows)
