// node bench/validator-recall.mjs DIR...: how many of the Nu checker's errors we report too.
// From each folder it takes up to PAGES (40) evenly spaced pages with today's doctype.
import fs from 'node:fs'
import {tidy} from '../dist/index.js'
import {nuErrors, pagesIn} from './nu.mjs'

const most = Number(process.env.PAGES ?? 40)

function sampleOf(folder) {
  const names = pagesIn(folder).filter((name) => /<!doctype html>/i.test(fs.readFileSync(name, 'latin1').slice(0, 3000)))
  const step = Math.max(1, names.length / most)
  return Array.from({length: Math.min(most, names.length)}, (_, index) => names[Math.floor(index * step)])
}

const isWarning = ({fatal}) => fatal !== undefined

/** Of information, only that counts which Nu has an error for. */
const isFault = (message) => isWarning(message) || /^(?:obsolete|presentational|conditional)-|^skipped-heading/.test(message.ruleId)

/** Nu gives the range of a tag or a text, or one character. */
function isAt({lastLine, lastColumn, firstLine = lastLine, firstColumn = lastColumn}, {place}) {
  const isAfter = (point, line, column) => point.line > line || (point.line === line && point.column > column)
  if (!place || isAfter(place.start, lastLine, lastColumn)) return false
  const isCharacter = firstLine === lastLine && firstColumn === lastColumn
  return isAfter(isCharacter ? place.end : place.start, firstLine, firstColumn - 1)
}

const rows = {}
const missed = new Map()
const folders = process.argv.slice(2)
if (folders.length === 0) {
  console.error('Usage: node bench/validator-recall.mjs DIR...')
  process.exit(2)
}
const pages = folders.flatMap((folder) => sampleOf(folder).map((name) => ({folder, name, bytes: fs.readFileSync(name)})))
for (const [index, errors] of nuErrors(pages.map(({bytes}) => bytes)).entries()) {
  const {folder, name, bytes} = pages[index]
  const {messages} = tidy(bytes, {checkOnly: true, messageLimit: 0})
  // Each of our messages answers for one error at most.
  const unused = new Set(messages.filter(isFault))
  const misses = errors.filter((error) => !unused.delete([...unused].find((message) => isAt(error, message))))
  for (const {message, lastLine} of misses) {
    const kind = message.replace(/(value|ID|rule|heading) “[^”]*”/, '$1').slice(0, 120)
    missed.set(kind, [...(missed.get(kind) ?? []), `${name}:${lastLine}`])
  }
  const falseAlarm = errors.length === 0 && messages.find(isWarning)
  if (falseAlarm) console.log(`Nu accepts ${name}:${falseAlarm.line}, but: ${falseAlarm.reason}`)
  const counts = {pages: 1, errors: errors.length, found: errors.length - misses.length, accepted: errors.length === 0, 'warned of': Boolean(falseAlarm)}
  for (const row of [(rows.all ??= {}), (rows[folder] ??= {})])
    for (const [column, count] of Object.entries(counts)) row[column] = (row[column] ?? 0) + count
}

for (const [kind, places] of [...missed].sort((a, b) => b[1].length - a[1].length).slice(0, 60))
  console.log(`${places.length} missed: ${kind}\n    ${places[0]}`)
console.table(rows)
