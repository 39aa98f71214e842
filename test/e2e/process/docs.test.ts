// The samples in the README and the docs run as they stand.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {tidy} from '../../../index.js'
import {optionsPage} from '../../../scripts/options-page.mjs'
import {root} from '../../support/paths.js'

const read = (name) => fs.readFileSync(path.join(root, name), 'utf8')
const pages = [
  'README.md',
  ...fs
    .readdirSync(path.join(root, 'docs'), {recursive: true})
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`)
]

describe.each(pages)('%s', (page) => {
  const blocks = [...read(page).matchAll(/^```(\w+) ?(\w*) ?(.*)\n([^]*?)^```$/gm)].map(
    ([, language, role, rest, code]) => ({language, role, rest, code})
  )

  for (const [index, {language, role, rest, code}] of blocks.entries()) {
    const next = blocks[index + 1]
    if (role === 'before') {
      test(`the before and after in block ${index + 1}`, () => {
        expect(String(tidy(code, JSON.parse(rest || '{}'))).trimEnd()).toBe(next.code.trimEnd())
      })
    } else if (role === 'from') {
      test(`block ${index + 1} is part of ${rest}`, () => {
        expect(read(rest)).toContain(code.trim())
      })
    } else if (language === 'js') {
      test(`the program in block ${index + 1}`, () => {
        const {status, stdout, stderr} = spawnSync(process.execPath, ['--input-type=module'], {
          cwd: root,
          input: code
        })
        expect(status, String(stderr)).toBe(0)
        if (next?.role === 'output') expect(String(stdout).trimEnd()).toBe(next.code.trimEnd())
      })
    }
  }

  test('its links lead somewhere', () => {
    const targets = [
      ...read(page)
        .replace(/```[^]*?```|`[^`\n]*`/g, '')
        .matchAll(/\]\((?!https?:|#)([^)#]+)/g)
    ].map(([, target]) => target)
    expect(
      targets.filter((target) => !fs.existsSync(path.join(root, path.dirname(page), target)))
    ).toEqual([])
  })
})

test('docs/options.md is what `npm run docs` makes of the options table', async () => {
  expect(read('docs/options.md')).toBe(await optionsPage())
})
