// A test runner for Stryker. Stryker's own runner for vitest starts a thread and loads every
// dependency for each mutant, which takes seconds. This one loads the dependencies once, bundles the
// tests with the source, and evaluates only that bundle anew, so no cache outlives its mutant.
// It has vitest's `expect` and `vi`, and just as much of `describe` and `test` as these tests use.
import path from 'node:path'
import {format} from 'node:util'
import {compileFunction} from 'node:vm'
import {build, transform} from 'esbuild'
import {glob} from 'tinyglobby'
import {expect, vi} from 'vitest'

// The quick tests that import the source, as a mutant is not in the built command.
const testFiles =
  'test/{plugins/allowlist/*,plugins/*,css/*,hosts/**/*,fixtures,properties/tree-contract}.test.ts'
const needsProcess = /the command|--verify|Prettier/

/** Where the instrumented source looks for the active mutant, and counts what is covered. */
const stryker = (globalThis.__stryker__ ??= {})

/** Gives a function that evaluates the source and the test files, and returns their tests. */
async function bundleTests() {
  const imports = (await glob(testFiles)).sort().map((file) => `import './${file}'`)
  const {outputFiles, metafile} = await build({
    stdin: {contents: imports.join('\n'), resolveDir: process.cwd()},
    // Stryker moves into its copy of the project only after it has loaded esbuild.
    absWorkingDir: process.cwd(),
    bundle: true,
    packages: 'external',
    format: 'esm',
    define: {'import.meta.dirname': JSON.stringify(path.resolve('test'))},
    ignoreAnnotations: true,
    metafile: true,
    write: false
  })
  const modules = {}
  for (const {path: name} of Object.values(metafile.outputs)[0].imports)
    modules[name] ??= {__esModule: true, ...(await import(name))}
  const {code} = await transform(outputFiles[0].text, {format: 'cjs'})
  const evaluate = compileFunction(code, ['require'])
  return () => {
    const tests = []
    const vitest = collectInto(tests)
    evaluate((name) => (name === 'vitest' ? vitest : modules[name]))
    return tests.filter(({name}) => !needsProcess.test(name))
  }
}

function collectInto(tests) {
  const titles = []
  const withEach = (define) =>
    Object.assign(define, {
      each: (rows) => (title, body) => {
        for (const row of rows) {
          const values = rows.every(Array.isArray) ? row : [row]
          const shown = values.slice(0, title.split('%').length - 1)
          define(format(title, ...shown), () => body(...values))
        }
      }
    })
  const describe = withEach((title, body) => {
    titles.push(title)
    body()
    titles.pop()
  })
  // Only the tests in a browser are conditional, and those are left out.
  describe.skipIf = () => () => undefined
  const test = withEach((title, ...rest) =>
    tests.push({id: String(tests.length), name: [...titles, title].join(' '), body: rest.at(-1)})
  )
  return {describe, test, expect, vi, afterEach: () => undefined}
}

async function failureOf({body}) {
  try {
    await body()
  } catch (error) {
    return String(error).slice(0, 500)
  } finally {
    vi.restoreAllMocks()
  }
}

class Runner {
  durations = new Map()

  capabilities() {
    return {reloadEnvironment: true}
  }

  async init() {
    Object.assign(process.env, {RUNS: '10', SEED: '1', CHROMIUM: 'unused'})
    this.load = await bundleTests()
  }

  async dryRun() {
    const tests = []
    for (const test of this.load()) {
      const start = performance.now()
      stryker.currentTestId = test.id
      const failureMessage = await failureOf(test)
      const timeSpentMs = performance.now() - start
      this.durations.set(test.id, timeSpentMs)
      // Stryker's `TestStatus`: 0 is success, 1 is failure.
      const status = failureMessage ? 1 : 0
      tests.push({id: test.id, name: test.name, status, failureMessage, timeSpentMs})
    }
    return {status: 'complete', tests, mutantCoverage: stryker.mutantCoverage}
  }

  async mutantRun({activeMutant, testFilter, hitLimit}) {
    Object.assign(stryker, {activeMutant: activeMutant.id, hitCount: 0, hitLimit})
    let tests
    try {
      tests = this.load().filter(({id}) => !testFilter || testFilter.includes(id))
    } catch (error) {
      return {status: 'killed', killedBy: [], failureMessage: String(error), nrOfTests: 0}
    }
    // The quickest first, as the first failure ends the run.
    const durationOf = ({id}) => this.durations.get(id) ?? 0
    for (const [index, test] of tests.sort((a, b) => durationOf(a) - durationOf(b)).entries()) {
      const start = performance.now()
      const failureMessage = await failureOf(test)
      if (stryker.hitCount > hitLimit) return {status: 'timeout', reason: 'Hit limit reached'}
      if (failureMessage)
        return {status: 'killed', killedBy: [test.id], failureMessage, nrOfTests: index + 1}
      this.durations.set(test.id, performance.now() - start)
    }
    return {status: 'survived', nrOfTests: tests.length}
  }
}

export const strykerPlugins = [{kind: 'TestRunner', name: 'bundled', injectableClass: Runner}]
