import fs from 'node:fs'
import ts from 'typescript'
import {listOptions} from '../dist/lib/config/names.js'

const folder = new URL('../lib/options/', import.meta.url)

/** Each option's doc comment, by flag. Editors, the command's help and the docs all show this text. */
export async function optionDescriptions() {
  const byOption = new Map()
  const byName = new Map()
  for (const file of fs.readdirSync(folder)) {
    const source = ts.createSourceFile(
      file,
      fs.readFileSync(new URL(file, folder), 'utf8'),
      ts.ScriptTarget.Latest,
      true
    )
    const tables = await import(`../dist/lib/options/${file.replace(/ts$/, 'js')}`)
    for (const table of source.statements
      .filter(ts.isVariableStatement)
      .flatMap((statement) => statement.declarationList.declarations)) {
      for (const property of table.initializer?.properties ?? []) {
        const text = property.jsDoc?.[0].comment?.replace(/\s+/g, ' ')
        if (!text) continue
        const name = property.name.text
        const option = tables[table.name.text]?.[name]
        byName.set(name, text)
        // Options of one kind can share an object, so the name is part of the key.
        byOption.set(option, {...byOption.get(option), [name]: text})
      }
    }
  }
  return Object.fromEntries(
    listOptions().map(({flag, path, option}) => {
      const text = byOption.get(option)?.[path.at(-1)] ?? byName.get(path.at(-1))
      if (!text) throw new Error(`The option \`${path.join('.')}\` has no doc comment`)
      return [flag, text]
    })
  )
}
