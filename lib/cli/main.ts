#!/usr/bin/env node
import fs from 'node:fs'
import {VFile} from 'vfile'
import {severityOf} from '../messages/create.js'
import type {Table} from '../options/kinds.js'
import {optionTable} from '../options/table.js'
import {tidy} from '../tidy.js'

const options: Record<string, unknown> = {}
const words = process.argv.slice(2)
let path: string | undefined
for (let word = words.shift(); word !== undefined; word = words.shift()) {
  if (word === '-e') options.markup = false
  else if (word.startsWith('--')) {
    const name = word.slice(2).replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
    const value = words.shift() ?? ''
    const isNumber = (optionTable as Table)[name]?.kind === 'integer'
    options[name] = isNumber
      ? Number(value)
      : value === 'yes'
        ? true
        : value === 'no'
          ? false
          : value
  } else path = word
}

const file = tidy(new VFile({path, value: fs.readFileSync(path ?? 0)}), options)
for (const message of file.messages) {
  console.error(
    `${path ?? 'stdin'}:${message.line ?? 1}:${message.column ?? 1}: ${severityOf(message)}: ${message.reason}`
  )
}
if (options.markup !== false) process.stdout.write(file.value)
process.exitCode = file.messages.some((message) => message.fatal === false) ? 1 : 0
