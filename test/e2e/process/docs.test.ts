// The samples in the README and the docs run as they stand. Those for hosts run in check-hosts.mjs.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {slug} from 'github-slugger'
import {describe, expect, test} from 'vitest'
import {tidy} from '../../../index.js'
import {linksIn, samplesIn} from '../../../scripts/doc-samples.mjs'
import {optionsPage} from '../../../scripts/options-page.mjs'
import {sandbox} from '../../support/command.js'
import {root} from '../../support/paths.js'

const read = (name) => fs.readFileSync(path.join(root, name), 'utf8')
const pages = [
  'README.md',
  ...fs
    .readdirSync(path.join(root, 'docs'), {recursive: true})
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`)
]

const sound = '<!doctype html><html lang="en"><title>Tea</title><p>Hot'
/** The files that the manual's commands name. */
const project = {
  'dist/index.html': sound,
  'site/index.html': sound,
  'site/menu.php': '<p><?= $tea ?></p>',
  'page.html': sound,
  'tidy.conf': 'wrap: 80',
  'examples/sample.html': read('examples/sample.html')
}

/** The command's words in each line of a shell script or a CI file that runs it. */
const commandsIn = (code) =>
  Array.from(code.matchAll(/^(?:- run: )?(?:npx )?rehype-tidy (?!\[)(.*)/gm), ([, words]) => words)

const anchorsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, heading]) => slug(heading))

describe.each(pages)('%s', (page) => {
  const blocks = samplesIn(read(page))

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
    } else if (role === '' && commandsIn(code).length > 0) {
      test(`the commands in block ${index + 1}`, () => {
        const {shell} = sandbox(project)
        for (const words of commandsIn(code)) {
          const {status, stderr} = shell(`$TIDY ${words}`)
          expect([0, 1], `${words}: ${stderr}`).toContain(status)
        }
      })
    }
  }

  test('its links lead somewhere', () => {
    const isDead = (link) => {
      const [file, anchor] = link.split('#')
      const target = file ? path.join(path.dirname(page), file) : page
      if (!fs.existsSync(path.join(root, target))) return true
      return anchor !== undefined && !anchorsOf(target).includes(anchor)
    }
    expect(linksIn(read(page)).filter(isDead)).toEqual([])
  })
})

test('docs/options.md is what `npm run docs` makes of the options table', async () => {
  expect(read('docs/options.md')).toBe(await optionsPage())
})

test('--help starts with the three jobs, and names only flags that exist', () => {
  const {run} = sandbox(project)
  const {stdout} = run('--help')
  const examples = Array.from(stdout.matchAll(/^ {2}rehype-tidy (.*?) {2}/gm), ([, words]) => words)
  expect(examples.map((words) => run(words).status)).toEqual([0, 0, 0])
  const known = `${run('-help-flags').stdout} ${run('-help-config').stdout}`.match(/\w[\w-]*/g)
  const named = Array.from(stdout.matchAll(/(?<= )--?([a-z][\w-]*)/g), ([, flag]) => flag)
  expect(named.filter((flag) => flag !== 'name' && !known.includes(flag))).toEqual([])
})
