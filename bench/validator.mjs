// node bench/validator.mjs DIR...: has the Nu validator referee the pages in some folders.
// It needs Java, a build, and `vnu-jar` or the jar's path in VNU_JAR. HTML Tidy is used if on PATH.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {tidy} from '../dist/index.js'
import {nuErrors, pagesIn} from './nu.mjs'

const maxBuffer = 2 ** 30

function cleanWithHtmlTidy(page) {
  const options = '-q -utf8 --clean yes --doctype html5 --force-output yes --tidy-mark no'
  return spawnSync('tidy', options.split(' '), {input: page, maxBuffer}).stdout
}

const names = process.argv.slice(2).flatMap(pagesIn)
if (names.length === 0) {
  console.error('Usage: node bench/validator.mjs DIR...')
  process.exit(2)
}

const pages = names.map((name) => fs.readFileSync(name))
const versions = {
  'as given': pages,
  'after rehype-tidy': pages.map((page) => tidy(page, {clean: true, doctype: 'html5'}).value)
}
if (!spawnSync('tidy', ['-v']).error) versions['after HTML Tidy'] = pages.map(cleanWithHtmlTidy)

const rows = {}
for (const [version, texts] of Object.entries(versions)) {
  const counts = nuErrors(texts).map(({length}) => length)
  const row = {errors: 0, 'valid pages': 0, 'valid pages that we warn of': 0}
  for (const [index, count] of counts.entries()) {
    row.errors += count
    if (count > 0) continue
    row['valid pages']++
    const warning = tidy(texts[index]).messages.find((message) => message.fatal !== undefined)
    if (!warning) continue
    row['valid pages that we warn of']++
    console.log(`${names[index]}, ${version}: ${warning.reason}`)
    process.exitCode = 1
  }
  rows[version] = row
}
console.log(`${pages.length} pages`)
console.table(rows)
