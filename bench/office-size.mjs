// node bench/office-size.mjs FOLDER: how much smaller `office` makes the HTML files below a folder.
import fs from 'node:fs'
import path from 'node:path'
import {tidy} from '../dist/index.js'

const [folder] = process.argv.slice(2)
const names = folder
  ? fs.readdirSync(folder, {recursive: true}).filter((name) => /\.html?$/i.test(name))
  : []
if (names.length === 0) {
  console.error('usage: node bench/office-size.mjs FOLDER, where FOLDER holds .html files')
  process.exit(2)
}

const reductions = names
  .map((name) => {
    const input = fs.readFileSync(path.join(folder, name))
    return 1 - Buffer.byteLength(tidy(input, {office: true}).value) / input.length
  })
  .sort((left, right) => left - right)

const middle = (reductions.length - 1) / 2
const median = (reductions[Math.floor(middle)] + reductions[Math.ceil(middle)]) / 2
console.log(`${names.length} files, median reduction ${(median * 100).toFixed(1)}%`)
