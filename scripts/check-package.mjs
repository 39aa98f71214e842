// Installs the package outside the checkout, from a tarball and from git, and uses it as users do.
// The git install sees the last commit, not the working tree.
import assert from 'node:assert/strict'
import {execFileSync, spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import semver from 'semver'
import {linksIn} from './doc-samples.mjs'
import {liteBudgets, weigh} from './browser-bundle.mjs'

const root = join(import.meta.dirname, '..')
const read = (name) => fs.readFileSync(join(root, name), 'utf8')
const manifestText = read('package.json')
const manifest = JSON.parse(manifestText)
const builders = ['astro', 'eleventy', 'vite']
const subpaths = Object.keys(manifest.exports)
  .filter((key) => !['.', './package.json', './markdown', './lite'].includes(key))
  .map((key) => key.slice(2))
  .filter((name) => !builders.includes(name))

/** By subpath: a page, and what that plugin alone makes or says of it. */
const jobs = {
  'strip-namespaces': ['<p>a<o:p>b</o:p>', '<p>ab</p>'],
  allowlist: ['<p onclick="a()">b', '<p>b</p>'],
  'presentational-to-css': ['<font color=red>a</font>', 'color: red'],
  indent: ['<ul><li>a<li>b</ul>', '\n      <li>b</li>\n'],
  minify: ['<p>  a  </p> <!-- b -->', '<p>a</p></body>'],
  office: ['<p class=MsoTitle>a', '<h1>a</h1>'],
  repair: ['<p id=a>b<p id=a>c', 'duplicate-id'],
  accessibility: ['<img src=a.png>', 'alt'],
  parse: ['<p>a</b>', 'stray-end-tag'],
  stringify: ['<p>a&#160;b', 'a&nbsp;b']
}

/** Runs a subpath between the stock parser and compiler, which it may replace. */
const pipeline = `
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'

const [subpath, page] = process.argv.slice(2)
const {default: plugin} = await import('rehype-tidy/' + subpath)
const file = unified().use(rehypeParse).use(rehypeStringify).use(plugin).processSync(page)
console.log(String(file), file.messages.map(({ruleId}) => ruleId).join(' '))
`

const typedConsumer = `
import rehypeTidy, {tidy, type Options} from 'rehype-tidy'
import {handlers} from 'rehype-tidy/markdown'
import * as lite from 'rehype-tidy/lite'
import {unified} from 'unified'

unified().use(lite.rehypeAllowlist, {...lite.presets.article, addTags: undefined})
${subpaths
  .map(
    (subpath, index) => `
import plugin${index}, {type Options as Options${index}} from 'rehype-tidy/${subpath}'
unified().use(plugin${index}, {failOn: 'error'} satisfies Options${index})
// @ts-expect-error An unknown option is refused.
unified().use(plugin${index}, {unknown: true})`
  )
  .join('')}

${builders.map((name) => `import ${name} from 'rehype-tidy/${name}'`).join('\n')}
export const hosted = [astro({verify: false}).name, vite().name, eleventy.name]

const muted: string[] = ['any-text']
export const quiet: Options[] = [{mute: muted}, {mute: ['duplicate-id', 'MISSING_DOCTYPE']}]
// @ts-expect-error A misspelt rule is refused.
export const misspelt: Options = {mute: ['duplicate-ib']}

export const tags: string[] = Object.keys(handlers)

const options: Options = {indent: 'auto', office: {keep: ['colors']}, showBodyOnly: true}
unified().use(rehypeTidy, options)
// @ts-expect-error A bad value is refused.
export const bad: Options = {wrap: 'wide'}
console.log(String(tidy('<p class=MsoTitle>a', options)).trim())
`

function run(cwd, [command, ...args], input = '') {
  return execFileSync(command, args, {cwd, input, encoding: 'utf8', stdio: 'pipe'})
}

const tool = (name) => join(root, 'node_modules', '.bin', name)
const tally = {passed: 0, failed: 0}

function check(title, action) {
  try {
    action()
    tally.passed++
    console.log(`ok      ${title}`)
  } catch ({message, stdout = ''}) {
    tally.failed++
    console.log(`FAILED  ${title}\n${message}\n${stdout}`)
  }
}

/** Gives what npm warned of. */
function install(cwd, ...words) {
  const args = [
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    '--loglevel=warn',
    ...words
  ]
  const {status, stderr} = spawnSync('npm', args, {cwd, encoding: 'utf8'})
  assert.equal(status, 0, stderr)
  return stderr
}

/** This is how pre-commit installs a hook. */
function checkGlobalInstall(specifier, ...flags) {
  const prefix = fs.mkdtempSync(join(scratch, 'global-'))
  install(scratch, '--global', ...flags, '--prefix', prefix, specifier)
  const version = run(scratch, [join(prefix, 'bin', 'rehype-tidy'), '--version'])
  assert.ok(version.includes(manifest.version))
}

function checkEngines() {
  const {packages} = JSON.parse(read('package-lock.json'))
  const stricter = Object.entries(packages).filter(
    ([, {dev, devOptional, optional, peer, engines}]) =>
      !(dev || devOptional || optional || peer) &&
      !semver.subset(manifest.engines.node, engines?.node ?? '*')
  )
  assert.deepEqual(
    stricter.map(([name]) => name),
    []
  )
}

function checkLinks(folder) {
  const pages = fs
    .readdirSync(folder, {recursive: true})
    .filter((name) => name.endsWith('.md') && !name.includes('node_modules'))
  for (const page of pages)
    for (const link of linksIn(fs.readFileSync(join(folder, page), 'utf8')))
      assert.ok(fs.existsSync(join(folder, page, '..', link.split('#')[0])), `${link} in ${page}`)
}

function checkInstalled(origin, specifier) {
  const project = join(scratch, origin)
  fs.mkdirSync(project)
  const files = {
    'package.json': '{"private": true, "type": "module"}',
    'pipeline.js': pipeline,
    'consumer.ts': typedConsumer,
    'page.html': '<!doctype html><title>a</title><p>b'
  }
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(join(project, name), text)
  const command = (args, input) => run(project, ['node_modules/.bin/rehype-tidy', ...args], input)

  // Nothing else is installed yet, so a dependency that is not declared shows.
  check(`${origin}: it installs`, () => {
    const warnings = install(project, specifier)
    if (origin === 'tarball') assert.doesNotMatch(warnings, /prepare/)
  })

  check(`${origin}: the command`, () => {
    assert.ok(command(['--version']).includes(manifest.version))
    assert.ok(fs.existsSync(join(project, 'node_modules/rehype-tidy/docs/options.md')))
    assert.match(command(['-help-option', 'wrap']), /column/)
    assert.equal(command(['-q', '--show-body-only', 'yes'], '<P>a'), '<p>a</p>\n')
    // Globs, reports and diffs each load a dependency on demand.
    assert.throws(() => command(['--check', '--diff', '*.html']), {
      status: 1,
      stdout: /^\+<p>b<\/p>$/m
    })
    assert.throws(() => command([], '<p>a</b>'), {status: 1, stderr: /<\/b>/})
  })

  check(`${origin}: a strict TypeScript consumer compiles and runs`, () => {
    run(project, [
      tool('tsc'),
      '--strict',
      '--exactOptionalPropertyTypes',
      '--module',
      'nodenext',
      'consumer.ts'
    ])
    assert.equal(run(project, ['node', 'consumer.js']), '<h1>a</h1>\n')
  })

  check(`${origin}: every subpath does its job`, () => {
    install(
      project,
      ...['rehype-parse', 'rehype-stringify'].map(
        (name) => `${name}@${manifest.devDependencies[name]}`
      )
    )
    assert.deepEqual(Object.keys(jobs).sort(), subpaths.toSorted())
    for (const [subpath, [page, expected]] of Object.entries(jobs)) {
      const output = run(project, ['node', 'pipeline.js', subpath, page])
      assert.ok(output.includes(expected), `Expected \`${expected}\` from ${subpath} in ${output}`)
    }
  })
}

const scratch = fs.mkdtempSync(join(tmpdir(), 'rehype-tidy-package-'))
try {
  const packed = run(root, ['npm', 'pack', '--pack-destination', scratch])
  const tarball = join(scratch, `${manifest.name}-${manifest.version}.tgz`)
  const commit = run(root, ['git', 'rev-parse', 'HEAD']).trim()

  const repository = `git+${pathToFileURL(root).href}#${commit}`

  check('packing prints only the name, which pre-commit relies on', () =>
    assert.equal(join(scratch, packed.trim()), tarball)
  )
  check('packing leaves package.json as it was', () =>
    assert.equal(read('package.json'), manifestText)
  )
  check('every dependency runs on each Node that we admit', checkEngines)
  check('publint', () => run(root, [tool('publint'), 'run', tarball, '--strict']))
  check('arethetypeswrong', () => run(root, [tool('attw'), tarball, '--profile', 'esm-only']))
  checkInstalled('tarball', tarball)
  check('the links of the installed manual lead somewhere', () =>
    checkLinks(join(scratch, 'tarball', 'node_modules', 'rehype-tidy'))
  )
  for (const [name, budget] of Object.entries(liteBudgets)) {
    const {gzipped} = await weigh(
      `export {${name}} from 'rehype-tidy/lite'`,
      join(scratch, 'tarball')
    )
    check(`the lite ${name} weighs ${gzipped.toFixed(1)} kB, of ${budget} at most`, () =>
      assert.ok(gzipped <= budget)
    )
  }
  checkInstalled('git', repository)
  check('git: it installs globally', () => checkGlobalInstall(repository))
  check('git: also with --install-links', () => checkGlobalInstall(repository, '--install-links'))
} finally {
  fs.rmSync(scratch, {recursive: true, force: true})
}
console.log(`package: ${tally.passed} passed, ${tally.failed} failed`)
if (tally.failed > 0) process.exitCode = 1
