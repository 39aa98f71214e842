import fs from 'node:fs'
import {optionsPage} from './options-page.mjs'

fs.writeFileSync('docs/options.md', await optionsPage())
