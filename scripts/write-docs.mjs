import fs from 'node:fs'
import {optionsPage} from './options-page.mjs'
import {ruleNamesFile} from './rule-names-file.mjs'

fs.writeFileSync('docs/options.md', await optionsPage())
fs.writeFileSync('lib/messages/other-rule-names.ts', ruleNamesFile())
