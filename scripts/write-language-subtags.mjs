// node scripts/write-language-subtags.mjs: packs IANA's registry, which is 1 MB as JSON, for the checker.
import fs from 'node:fs'
import {createRequire} from 'node:module'

const records = createRequire(import.meta.url)('language-subtag-registry/data/json/registry.json')

/** Ranges such as `qaa..qtz` are for private use, and the checker knows them by their shape. */
const ofType = (type) => records.filter((one) => one.Type === type && !one.Subtag?.includes('..'))
const names = (type) => ofType(type).map((one) => (one.Subtag ?? one.Tag).toLowerCase())

/** Turns `aa aab aac` into `aa.bc`. */
function byFirstTwoLetters(codes) {
  const groups = new Map()
  for (const code of codes.toSorted())
    groups.set(code.slice(0, 2), (groups.get(code.slice(0, 2)) ?? '') + (code[2] ?? '.'))
  return [...groups].map(([start, ends]) => start + ends)
}

function list(name, comment, words) {
  const lines = `${words.join(' ')} `.match(/\S.{0,96} /g).map((line) => `  ${line.trim()}`)
  return `\n/** ${comment} */\nexport const ${name} = \`\n${lines.join('\n')}\`\n`
}

const extended = ofType('extlang').map((one) => `${one.Prefix[0]}-${one.Subtag}`)
fs.writeFileSync(
  'lib/standard/language-subtags.ts',
  '// Made by scripts/write-language-subtags.mjs from the IANA Language Subtag Registry.\n' +
    list(
      'languages',
      'Two letters, then each third letter that may follow. A dot means none.',
      byFirstTwoLetters(names('language'))
    ) +
    list('extendedLanguages', 'Each with the language that it must follow.', extended) +
    list(
      'subtags',
      'Scripts, regions and variants.',
      ['script', 'region', 'variant'].flatMap(names)
    ) +
    list('wholeTags', 'Tags from before the present grammar.', names('grandfathered'))
)
