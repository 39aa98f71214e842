import {listOptions, retiredOptions} from '../dist/lib/config/names.js'
import {expectedText, valueToText} from '../dist/lib/config/values.js'
import {commandOptions} from '../dist/lib/options/command.js'
import {indentOptions} from '../dist/lib/options/indent.js'
import {messageOptions} from '../dist/lib/options/messages.js'
import {pageOptions} from '../dist/lib/options/page.js'
import {parseOptions} from '../dist/lib/options/parse.js'
import {repairOptions} from '../dist/lib/options/repair.js'
import {stringifyOptions} from '../dist/lib/options/stringify.js'
import {optionDescriptions} from './option-descriptions.mjs'

const mostUsed = `mode indent wrap minify clean allowlist stripNamespaces office accessibilityCheck
  repair format formatOnly fragment showBodyOnly mute failOn`.split(/\s+/)

/** What HTML Tidy offers for the pages and the tools of its day. */
const old = `addXmlSpace anchorAsName asciiChars assumeXmlProcins bare breakBeforeBr coerceEndtags
  cssPrefix decorateInferredUl encloseBlockText encloseText escapeCdata escapeScripts gdoc
  indentCdata joinClasses joinStyles literalAttributes logicalEmphasis newBlocklevelTags newEmptyTags
  newInlineTags newPreTags quoteAmpersand quoteMarks repeatedAttributes replaceColor showMetaChange
  strictTagsAttributes tidyMark uppercaseAttributes uppercaseTags word2000`.split(/\s+/)

const isIn =
  (...tables) =>
  ({path}) =>
    tables.some((table) => path[0] in table)
const isBelow =
  (plugin) =>
  ({path}) =>
    path[0] === plugin

/** In the page's order. An option goes to the first that takes it, and the old ones to none. */
const sections = [
  ['Most used', '', ({path}) => mostUsed.includes(path.join('.'))],
  ['Indenting and minifying', 'For [rehypeIndent](indent.md).', isIn(indentOptions, pageOptions)],
  ['Allowlist', 'For [rehypeAllowlist](allowlist.md).', isBelow('allowlist')],
  [
    'Presentation to CSS',
    'For [rehypePresentationalToCss](presentational-to-css.md).',
    isBelow('clean')
  ],
  ['Namespaces', 'For [rehypeStripNamespaces](strip-namespaces.md).', isBelow('stripNamespaces')],
  ['Office', 'For [rehypeOffice](office.md).', isBelow('office')],
  ['Messages', 'For [every plugin](messages.md).', isIn(messageOptions)],
  [
    'The command only',
    'For [the command](command.md) and the [builder entries](site-builders.md). `tidy()` and `rehypeTidy` only say that they have no effect.',
    isIn(commandOptions)
  ],
  ['Checks and repairs', 'For [rehypeRepair](repair.md).', isIn(repairOptions)],
  ['Writing', 'In a processor, for [rehypeTidyStringify](stringify.md).', isIn(stringifyOptions)],
  ['Reading', 'In a processor, for [rehypeTidyParse](parse.md).', isIn(parseOptions)],
  ['Markdown', 'For every plugin.', ({path}) => path[0] === 'allowDangerousHtml']
]

const code = (text) => `\`${text}\``
const plainKinds = {text: 'text', list: 'list', object: 'object', integer: 'number'}

function row({flag, path, option}, descriptions) {
  const isFunction = option.kind === 'function'
  const notes = [
    descriptions[flag],
    option.differs &&
      `HTML Tidy's default is ${code(option.differs.tidy)}. ${option.differs.reason}`
  ]
  const values = isFunction ? 'function' : (plainKinds[option.kind] ?? expectedText(option))
  const meaning = notes.filter(Boolean).join(' ').replaceAll('|', '\\|')
  return `| ${code(path.join('.'))} | ${values} | ${isFunction ? '' : valueToText(option.default)} | ${meaning} |`
}

/** The text of docs/options.md. */
export async function optionsPage() {
  const descriptions = await optionDescriptions()
  const all = listOptions()
  const table = (list) =>
    [
      '| Option | Values | Default | Meaning |',
      '| --- | --- | --- | --- |',
      ...list.map((named) => row(named, descriptions))
    ].join('\n')

  const withoutEffect = all.filter(({option}) => option.noEffect)
  const oldOnes = all.filter(({path}) => old.includes(path[0]))
  const left = new Set(all.filter((one) => !withoutEffect.includes(one) && !oldOnes.includes(one)))
  const parts = sections.map(([title, lead, takes]) => {
    const own = [...left].filter(takes)
    for (const named of own) left.delete(named)
    const rank = ({path}) => mostUsed.indexOf(path.join('.'))
    const rows = table(own.sort((one, other) => rank(one) - rank(other)))
    return [`## ${title}`, lead, rows].filter(Boolean).join('\n\n')
  })
  if (left.size > 0) throw new Error(`No section takes ${[...left].map(({flag}) => flag)}`)
  const byReason = new Map()
  for (const {path, option} of withoutEffect)
    byReason.set(option.noEffect, [...(byReason.get(option.noEffect) ?? []), code(path[0])])

  return `<!-- Made from lib/options by \`npm run docs\`. -->

# Options

Each option can be written in three ways. \`yes\` and \`no\` are \`true\` and \`false\` in code, and a function can be given only there.

| In code | As a flag | In a configuration file |
| --- | --- | --- |
| \`{showBodyOnly: true}\` | \`--show-body-only yes\` | \`show-body-only: yes\` |
| \`{allowlist: {addTags: ['video']}}\` | \`--allowlist-add-tags video\` | \`allowlist-add-tags: video\` |

Giving one of a plugin's options switches that plugin on. A plugin that is used alone takes them without the prefix: \`{addTags: ['video']}\`.

${parts.join('\n\n')}

## HTML Tidy's older options

${table(oldOnes)}

These are accepted, and have no effect:

${[...byReason].map(([reason, names]) => `- ${names.join(', ')}: ${reason}`).join('\n')}
- ${[...retiredOptions.keys()].map(code).join(', ')}: HTML Tidy has retired them.
`
}
