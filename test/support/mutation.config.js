import {defineConfig} from 'vitest/config'

// For Stryker: the quick tests that import the source, as a mutant is not in the built command.
export default defineConfig({
  test: {
    include: [
      'test/{allowlist*,cascade,fixtures,hosts,plugins,raw-html,site-sheets,tree-contract}.test.ts'
    ],
    testNamePattern: /^(?!.*(?:the command|--verify|Prettier|in a browser|Chromium|corpus))/,
    env: {RUNS: '40', SEED: '1'},
    testTimeout: 20_000
  }
})
