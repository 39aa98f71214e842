// The samples in the README and the docs run as they stand. Those for hosts run in check-hosts.mjs.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {slug} from 'github-slugger'
import {describe, expect, test} from 'vitest'
import {tidy} from '../../../index.js'
import {linksIn, samplesIn} from '../../../scripts/doc-samples.mjs'
import {optionPages} from '../../../scripts/option-pages.mjs'
import {bin, sandbox} from '../../support/command.js'
import {root} from '../../support/paths.js'
import {comparisonWith, typeErrorsIn} from '../../support/type-errors.js'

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
  'dist/index.html': `${sound} <a href="/contcat/">Write</a>`,
  'dist/about/index.html': `${sound} <a href="/contcat/">Write</a>`,
  'dist/contact/index.html': sound,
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

const hasVim = spawnSync('vim', ['--version']).status === 0
const neat = '<ul>\n  <li>Tea</li>\n  <li>Rye</li>\n  <li>Oat</li>\n</ul>\n'
const untidy = neat.replace('  <li>Oat', '     <li>Oat')
const faulty = `${sound}\n</b>`

/** Runs a hook's command line on a file, as its tool would. */
function runHook(line, name, content) {
  const {shell, read} = sandbox({[name]: content})
  const {status, stderr} = shell(`${line.replace(/^rehype-tidy /, '$TIDY ')} ${name}`)
  return {status, stderr, result: read(name)}
}

/** How each kind of sample is run: by its role, or else by its language. */
const runners = {
  before({code, rest}, next) {
    expect(String(tidy(code, JSON.parse(rest || '{}'))).trimEnd()).toBe(next.code.trimEnd())
  },
  message({code}, next) {
    const {messages} = tidy(next.code, {office: true})
    expect(messages.map(({reason}) => reason)).toContain(code.trim())
  },
  from: ({code, rest}) => expect(read(rest)).toContain(code.trim()),
  js({code}, next) {
    const {status, stdout, stderr} = spawnSync(process.execPath, ['--input-type=module'], {
      cwd: root,
      input: code
    })
    expect(status, String(stderr)).toBe(0)
    expect(next?.role, 'a program shows what it prints').toBe('output')
    expect(String(stdout).trimEnd()).toBe(next.code.trimEnd())
  },
  ts: ({code}) => expect(typeErrorsIn(code)).toEqual([]),
  exports: ({code, rest}) => expect(typeErrorsIn(comparisonWith(rest, code))).toEqual([]),
  sh({code}, next) {
    const {shell} = sandbox(project)
    expect(commandsIn(code)).not.toEqual([])
    for (const words of commandsIn(code)) {
      const {status, stderr} = shell(`$TIDY ${words}`)
      expect([0, 1], `${words}: ${stderr}`).toContain(status)
      if (next?.role === 'output') expect(stderr).toBe(next.code)
    }
  },
  install({code}) {
    const {name, version} = JSON.parse(read('package.json'))
    expect(code).toContain(`/${name}-${version}.tgz`)
    const imported = Array.from(read('README.md').matchAll(/ from '(.*)'$/gm), ([, from]) => from)
    const installed = /^npm install (\w.*?) +#/m.exec(code)[1].split(' ')
    expect(new Set([name, ...installed])).toEqual(new Set(imported))
  },
  yaml: (sample) => runners.sh(sample),
  baseline({code}) {
    const {run, read} = sandbox(project)
    run('--site --baseline known.json --update-baseline dist')
    expect(JSON.parse(read('known.json'))).toMatchObject(JSON.parse(code))
  },
  'pre-commit'({code}) {
    const hooks = read('.pre-commit-hooks.yaml').matchAll(/^- id: (.*)[^]*?^ {2}entry: (.*)/gm)
    const entries = new Map(Array.from(hooks, ([, id, entry]) => [id, entry]))
    const ids = Array.from(code.matchAll(/- id: (.*)/g), ([, id]) => id)
    expect(ids).toEqual([...entries.keys()])
    const [format, check] = entries.values()
    expect(runHook(format, 'a.njk', untidy)).toMatchObject({status: 0, result: neat})
    expect(runHook(check, 'a.html', faulty)).toMatchObject({status: 1, result: faulty})
  },
  'lint-staged'({code}) {
    const [[glob, line]] = Object.entries(JSON.parse(code)['lint-staged'])
    for (const extension of /\{(.*)\}/.exec(glob)[1].split(','))
      expect(runHook(line, `a.${extension}`, untidy)).toMatchObject({status: 0, result: neat})
  },
  vim({code}) {
    const {at, read, shell} = sandbox({
      'a.html': faulty,
      'sample.vim': code,
      'rehype-tidy': `#!/bin/sh\nexec "${process.execPath}" "${bin}" "$@"`
    })
    fs.chmodSync(at('rehype-tidy'), 0o755)
    const save = `call writefile([json_encode(getqflist())], "faults.json")`
    shell(`PATH="$PWD:$PATH" vim -N -es -u sample.vim -i NONE -c make -c '${save}' -c 'q!' a.html`)
    expect(JSON.parse(read('faults.json'))).toMatchObject([{valid: 1, lnum: 2, col: 1}])
  }
}

/** These are checked with the sample before them, by check-hosts.mjs, or as the message reference. */
const checkedElsewhere = ['after', 'output', 'host', 'wrong', 'right']

describe.each(pages)('%s', (page) => {
  const samples = samplesIn(read(page))

  for (const [index, sample] of samples.entries()) {
    const kind = sample.role || sample.language
    if (checkedElsewhere.includes(kind)) continue
    test.skipIf(kind === 'vim' && !hasVim)(`sample ${index + 1}, ${kind}`, () => {
      expect(runners, 'every sample is run').toHaveProperty([kind])
      runners[kind](sample, samples[index + 1])
    })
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

test('the tables of options are what `npm run docs` makes', async () => {
  for (const [page, text] of await optionPages()) expect(read(page)).toBe(text)
})

test('a signature that differs from the export does not pass', () => {
  const wrong = 'function readConfig(input: string, base?: Options): Config'
  expect(typeErrorsIn(comparisonWith('rehype-tidy', wrong))).toHaveLength(1)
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
