// node bench/validator.mjs DIR...: has the Nu validator referee the pages in some folders.
// It needs Java, a build, and `vnu-jar` or the jar's path in VNU_JAR. HTML Tidy is used if on PATH.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {createRequire} from 'node:module'
import os from 'node:os'
import path from 'node:path'
import {tidy} from '../dist/index.js'

const maxBuffer = 2 ** 30

function findJar() {
  try {
    return String(createRequire(import.meta.url)('vnu-jar'))
  } catch {
    return process.env.VNU_JAR
  }
}

/** The number of errors in each page. Those in CSS are not about markup, and are left out. */
function countErrors(jar, pages) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'validator-'))
  try {
    for (const [index, page] of pages.entries())
      fs.writeFileSync(path.join(folder, `${index}.html`), page)
    const flags = ['--errors-only', '--format', 'json', '--stdout', '--exit-zero-always']
    const run = spawnSync('java', ['-Xss16m', '-jar', jar, ...flags, folder], {maxBuffer})
    if (run.error || run.status !== 0) throw run.error ?? new Error(String(run.stderr))
    const counts = pages.map(() => 0)
    for (const {url, message} of JSON.parse(run.stdout).messages) {
      if (!message.startsWith('CSS:')) counts[Number(path.basename(url, '.html'))]++
    }
    return counts
  } finally {
    fs.rmSync(folder, {recursive: true})
  }
}

function cleanWithHtmlTidy(page) {
  const options = '-q -utf8 --clean yes --doctype html5 --force-output yes --tidy-mark no'
  return spawnSync('tidy', options.split(' '), {input: page, maxBuffer}).stdout
}

const jar = findJar()
const names = process.argv.slice(2).flatMap((folder) =>
  fs
    .readdirSync(folder, {recursive: true})
    .filter((name) => name.endsWith('.html'))
    .map((name) => path.join(folder, name))
)
if (!jar || names.length === 0) {
  console.error('Usage: node bench/validator.mjs DIR..., with `vnu-jar` installed or VNU_JAR set')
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
  const counts = countErrors(jar, texts)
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
