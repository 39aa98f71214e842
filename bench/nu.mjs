// Runs the Nu checker. It needs Java, and `vnu-jar` or the jar's path in VNU_JAR.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {createRequire} from 'node:module'
import os from 'node:os'
import path from 'node:path'

function findJar() {
  try {
    return process.env.VNU_JAR ?? String(createRequire(import.meta.url)('vnu-jar'))
  } catch {
    console.error('Install `vnu-jar`, or put the path of its jar in VNU_JAR')
    process.exit(2)
  }
}

/** The errors of each page. Those in CSS are not about markup, and are left out. */
export function nuErrors(pages) {
  const jar = findJar()
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'validator-'))
  try {
    for (const [index, page] of pages.entries())
      fs.writeFileSync(path.join(folder, `${index}.html`), page)
    const flags = ['--errors-only', '--format', 'json', '--stdout', '--exit-zero-always']
    const run = spawnSync('java', ['-Xss16m', '-jar', jar, ...flags, folder], {maxBuffer: 2 ** 30})
    if (run.error || run.status !== 0) throw run.error ?? new Error(String(run.stderr))
    const errors = pages.map(() => [])
    for (const error of JSON.parse(run.stdout).messages) {
      if (!error.message.startsWith('CSS:'))
        errors[Number(path.basename(error.url, '.html'))].push(error)
    }
    return errors
  } finally {
    fs.rmSync(folder, {recursive: true})
  }
}

export function pagesIn(folder) {
  return fs
    .readdirSync(folder, {recursive: true})
    .filter((name) => name.endsWith('.html'))
    .sort()
    .map((name) => path.join(folder, name))
    .filter((name) => fs.lstatSync(name).isFile())
}
