// Runs the examples of docs/messages/command.md in a shell: under each rule, a `wrong` block must draw
// it and a `right` block must not.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {describeInBrowser} from '../../support/browser.js'
import {bin, sandbox} from '../../support/command.js'
import {root} from '../../support/paths.js'

const page = fs.readFileSync(path.join(root, 'docs/messages/command.md'), 'utf8')
const examples = page.split(/^### /m).flatMap((section) =>
  [...section.matchAll(/^```sh (wrong|right)\n([^]*?)^```$/gm)].map(([, kind, script]) => ({
    id: section.split('`')[1],
    kind,
    script
  }))
)

describeInBrowser('the messages of the command', () => {
  test.each(examples)('$id: $kind', ({id, kind, script}) => {
    const command = `rehype-tidy() { "${process.execPath}" "${bin}" --mute-id yes "$@"; }`
    const {stderr} = spawnSync('bash', ['-c', `${command}\n${script}`], sandbox().settings)
    expect(String(stderr)).not.toMatch(/^(?:rehype-tidy|bash):/m)
    expect(new RegExp(`[[(]${id}[)\\]]`).test(String(stderr))).toBe(kind === 'wrong')
  })
})
