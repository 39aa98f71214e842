import fs from 'node:fs'
import {listOptions, retiredOptions} from '../dist/lib/config/names.js'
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

/**
 * In the order of docs/options.md. An option goes to the first that takes it, and the old ones to
 * none. A plugin's table stands on its own `page`, with the defaults that it has `alone`, and with
 * the most used options that it takes `too`.
 */
const sections = [
  {title: 'Most used', takes: ({path}) => mostUsed.includes(path.join('.'))},
  {
    title: 'Indenting and minifying',
    page: 'indent.md',
    takes: isIn(indentOptions, pageOptions),
    too: ['indent', 'wrap'],
    alone: indentOptions
  },
  {title: 'Allowlist', page: 'allowlist.md', takes: isBelow('allowlist')},
  {title: 'Presentation to CSS', page: 'presentational-to-css.md', takes: isBelow('clean')},
  {title: 'Namespaces', page: 'strip-namespaces.md', takes: isBelow('stripNamespaces')},
  {title: 'Office', page: 'office.md', takes: isBelow('office')},
  {title: 'Checks and repairs', page: 'repair.md', takes: isIn(repairOptions)},
  {
    title: 'Reading',
    page: 'parse.md',
    takes: (named) => isIn(parseOptions)(named) && named.path[0] !== 'outputEncoding',
    too: ['fragment'],
    alone: parseOptions
  },
  {title: 'Writing', page: 'stringify.md', takes: isIn(stringifyOptions), too: ['showBodyOnly']},
  {title: 'Messages', lead: 'Every plugin takes these.', takes: isIn(messageOptions)},
  {title: 'Markdown', takes: ({path}) => path[0] === 'allowDangerousHtml'},
  {
    title: 'The command only',
    lead: 'For [the command](command.md) and the [builder entries](site-builders.md). `tidy()` and `rehypeTidy` say in a message that they have no effect.',
    takes: isIn(commandOptions)
  }
]

const code = (text) => `\`${text}\``
const fullName = ({path}) => path.join('.')

function defaultText(value) {
  if (value === undefined || typeof value === 'object') return 'none'
  return code(typeof value === 'string' ? `'${value}'` : value)
}

function row(name, option, description) {
  const words = option.choices?.filter((choice) => typeof choice === 'string') ?? []
  const isUntold = (word) => word !== option.default && !description.includes(code(word))
  const meaning = [
    description,
    words.some(isUntold) && `One of ${words.map(code).join(', ')}.`,
    option.differs && `HTML Tidy's default is ${code(option.differs.tidy)}.`
  ]
  return `| ${code(name)} | ${defaultText(option.default)} | ${meaning.filter(Boolean).join(' ')} |`
}

const table = (rows) =>
  ['| Option | Default | Meaning |', '| --- | --- | --- |', ...rows].join('\n')

/** The texts of docs/options.md and of each page that has a table of options, by path. */
export async function optionPages() {
  const descriptions = await optionDescriptions()
  const all = listOptions()
  const fullTable = (list) =>
    table(list.map((named) => row(fullName(named), named.option, descriptions[named.flag])))
  const pages = new Map()

  const withoutEffect = all.filter(({option}) => option.noEffect)
  const oldOnes = all.filter(({path}) => old.includes(path[0]))
  const left = new Set(all.filter((one) => !withoutEffect.includes(one) && !oldOnes.includes(one)))
  const rank = (named) => mostUsed.indexOf(fullName(named))
  const parts = sections.map(({title, lead, takes, page, too = [], alone = {}}) => {
    const own = [...left].filter(takes).sort((one, other) => rank(one) - rank(other))
    for (const named of own) left.delete(named)
    if (!page) return [`## ${title}`, lead, fullTable(own)].filter(Boolean).join('\n\n')

    const rows = [...all.filter((named) => too.includes(fullName(named))), ...own].map(
      ({path, option, flag}) => row(path.at(-1), alone[path[0]] ?? option, descriptions[flag])
    )
    const text = fs.readFileSync(new URL(`../docs/${page}`, import.meta.url), 'utf8')
    const oldTable = /(?<=^## Options\n\n)(?:\|.*\n)+/m
    if (!oldTable.test(text)) throw new Error(`docs/${page} has no table under "Options"`)
    pages.set(
      `docs/${page}`,
      text.replace(oldTable, () => `${table(rows)}\n`)
    )
    const plugin = /^# (.*)/.exec(text)[1]
    return `## ${title}\n\nSee [${plugin}](${page}#options) for ${own.map(fullName).map(code).join(', ')}.`
  })
  if (left.size > 0) throw new Error(`No section takes ${[...left].map(({flag}) => flag)}`)

  return pages.set(
    'docs/options.md',
    `<!-- Made from lib/options by \`npm run docs\`. -->

# Options

Each option can be written in three ways, but a function only in code. \`rehype-tidy -help-option NAME\` gives its values, and the reason
where its default is not HTML Tidy's.

| In code | As a flag | In a configuration file |
| --- | --- | --- |
| \`{showBodyOnly: true}\` | \`--show-body-only\` | \`show-body-only: yes\` |
| \`{allowlist: {addTags: ['video']}}\` | \`--allowlist-add-tags video\` | \`allowlist-add-tags: video\` |

Giving one of a plugin's options switches that plugin on. A plugin that is used alone takes them without the prefix: \`{addTags: ['video']}\`.

${parts.join('\n\n')}

## HTML Tidy's older options

${fullTable(oldOnes)}

These are accepted, and have no effect: ${[...withoutEffect.map(fullName), ...retiredOptions.keys()].map(code).join(', ')}.
`
  )
}
