import fs from 'node:fs'
import {optionPages} from './option-pages.mjs'

for (const [path, text] of await optionPages()) fs.writeFileSync(path, text)
