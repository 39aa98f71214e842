import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {onTestFinished} from 'vitest'

export const bin = path.join(import.meta.dirname, '..', '..', 'dist', 'command', 'main.js')

/** A folder with these files, that is also the home and working folder of the commands run in it. */
export function sandbox(files = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rehype-tidy-test-'))
  onTestFinished(() => fs.rmSync(folder, {recursive: true, force: true}))
  const at = (name) => path.join(folder, name)
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(at(name)), {recursive: true})
    fs.writeFileSync(at(name), content)
  }
  const settings = {cwd: folder, env: {...process.env, HOME: folder, HTML_TIDY: '', NO_COLOR: ''}}
  function spawn(program, words, input, env) {
    const {status, stdout, stderr} = spawnSync(program, words, {
      ...settings,
      env: {...settings.env, ...env},
      input,
      maxBuffer: 2 ** 28,
      // A run that hangs would block the test runner too.
      timeout: 120_000
    })
    return {status, stdout: String(stdout), stderr: String(stderr)}
  }
  return {
    at,
    settings,
    read: (name) => fs.readFileSync(at(name), 'utf8'),
    run(args, input = '', env = {}) {
      const words = typeof args === 'string' ? args.split(' ').filter(Boolean) : args
      return spawn(process.execPath, [bin, ...words], input, env)
    },
    /** Runs a script in which `$TIDY` is the command. */
    shell: (script) =>
      spawn('bash', ['-c', `tidy() { "$NODE" "$BIN" "$@"; }\n${script}`], '', {
        NODE: process.execPath,
        BIN: bin,
        TIDY: 'tidy'
      })
  }
}
