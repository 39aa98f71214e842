// node bench/peer-outputs.mjs OUT DIR...: indents the pages in some folders with each formatter, into
// OUT/<formatter>, and copies them to OUT/before, for comparing how they look.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import beautify from 'js-beautify'
import prettier from 'prettier'
import rehypeFormat from 'rehype-format'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {tidy} from '../dist/index.js'

const stock = unified().use(rehypeParse).use(rehypeFormat).use(rehypeStringify)
const careful =
  '-q -i -w 80 -utf8 --force-output yes --tidy-mark no --custom-tags inline --drop-empty-elements no --drop-empty-paras no --coerce-endtags no --merge-emphasis no'

const formatters = {
  before: (page) => page,
  'rehype-tidy': (page) => tidy(page, {indent: 'auto', wrap: 80}).value,
  'html-tidy': (input) => spawnSync('tidy', careful.split(' '), {input, maxBuffer: 2 ** 30}).stdout,
  'rehype-format': (page) => stock.processSync(page).value,
  'js-beautify': (page) => beautify.html(String(page)),
  // A page that it refuses is written empty, and so is compared as a blank one.
  prettier: (page) => prettier.format(String(page), {parser: 'html'}).catch(() => '')
}

const [out, ...folders] = process.argv.slice(2)
if (folders.length === 0) {
  console.error('Usage: node bench/peer-outputs.mjs OUT DIR...')
  process.exit(2)
}
for (const [name, format] of Object.entries(formatters)) {
  fs.mkdirSync(path.join(out, name), {recursive: true})
  for (const folder of folders) {
    for (const file of fs.readdirSync(folder).filter((file) => file.endsWith('.html'))) {
      const result = await format(fs.readFileSync(path.join(folder, file)))
      fs.writeFileSync(path.join(out, name, file), result)
    }
  }
}
