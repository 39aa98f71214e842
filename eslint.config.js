import js from '@eslint/js'
import {defineConfig} from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import {layersRule} from './scripts/eslint-layers.js'

export default defineConfig(
  {ignores: ['**/dist', '**/node_modules', 'fixtures']},
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: {globals: {...globals.node, ...globals.browser}},
    // Markup holds control characters, and finding them is part of the job.
    rules: {'no-control-regex': 'off', '@typescript-eslint/no-dynamic-delete': 'off'}
  },
  {
    files: ['index.ts', 'lib/**/*.ts'],
    rules: {'@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}]}
  },
  {
    files: ['lib/**/*.ts'],
    plugins: {local: {rules: {layers: layersRule}}},
    rules: {'local/layers': 'error'}
  },
  {
    files: ['lib/**/*.ts'],
    ignores: ['lib/cli/**', 'lib/site/**', 'lib/builders/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {patterns: [{group: ['node:*'], message: 'The library also runs in browsers.'}]}
      ]
    }
  },
  {
    files: ['lib/**/*.ts'],
    // These two do it once for a processor, and not for each page.
    ignores: ['lib/parse/index.ts', 'lib/stringify/index.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'AssignmentExpression[left.type="MemberExpression"] > :function.right',
          message:
            'V8 takes `a.b = () => …` for a function that will live long, and keeps all that it sees through every quick garbage collection. Name the function first, or make it a class field.'
        }
      ]
    }
  }
)
