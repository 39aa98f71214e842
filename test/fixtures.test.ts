// Runs every fixtures/<group>/<case>/: `input.*` goes through tidy() with `options.json`, and must
// give `output.*` and `messages.txt`; then the output must come through unchanged.
// UPDATE=1 writes the expected files anew. Read them before committing.
import fs from 'node:fs'
import path from 'node:path'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {tidy} from '../index.js'
import {describeMessage} from './support/messages.js'

const root = path.join(import.meta.dirname, '..', 'fixtures')

for (const group of fs.readdirSync(root)) {
  describe(group, () => {
    test.each(fs.readdirSync(path.join(root, group)))('%s', (name) => {
      const folder = path.join(root, group, name)
      const read = (file) => fs.readFileSync(path.join(folder, file))
      const input = fs.readdirSync(folder).find((file) => file.startsWith('input.'))
      const output = input.replace('input', 'output')
      const options = JSON.parse(String(read('options.json')))

      const result = tidy(new VFile({path: input, value: read(input)}), options)
      const messages = result.messages.map((message) => `${describeMessage(message)}\n`).join('')
      if (process.env.UPDATE) {
        fs.writeFileSync(path.join(folder, output), result.value)
        fs.writeFileSync(path.join(folder, 'messages.txt'), messages)
      }
      const encoding = typeof result.value === 'string' ? 'utf8' : 'latin1'
      const expected = read(output).toString(encoding)
      expect(Buffer.from(result.value).toString(encoding)).toBe(expected)
      expect(messages).toBe(String(read('messages.txt')))

      const again = tidy(new VFile({path: input, value: read(output)}), options)
      expect(Buffer.from(again.value).toString(encoding), 'a second run').toBe(expected)
    })
  })
}
