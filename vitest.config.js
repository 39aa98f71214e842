import {defineConfig} from 'vitest/config'

const everything = {include: ['test/**/*.test.ts', 'examples/*/*.test.ts']}

/** `npm run test:unit`: the quick files, which need no build, browser or child process. */
const unit = {
  include: ['test/**/*.test.ts'],
  exclude: ['test/e2e/**', 'test/properties/**'],
  // Loading the library anew for each file would take longer than the tests.
  isolate: false
}

export default defineConfig(({mode}) => ({
  test: {...(mode === 'unit' ? unit : everything), testTimeout: 60_000}
}))
