import {namedOptions, retiredOptions} from '../dist/lib/config/names.js'
import {expectedText, valueToText} from '../dist/lib/config/values.js'
import {optionDescriptions} from './option-descriptions.mjs'

const cell = (text) => text.replaceAll('|', '\\|')

/** The text of docs/options.md. */
export async function optionsPage() {
  const descriptions = await optionDescriptions()
  const rows = [...namedOptions.values()]
    .sort((left, right) => left.flag.localeCompare(right.flag, 'en'))
    .map(({flag, path, option}) => {
      const notes = [
        descriptions[flag],
        option.noEffect && `**No effect.** ${option.noEffect}`,
        option.differs &&
          `**HTML Tidy's default is \`${option.differs.tidy}\`.** ${option.differs.reason}`
      ]
      const values =
        option.kind === 'text' || option.kind === 'list' || option.kind === 'object'
          ? option.kind
          : option.kind === 'integer'
            ? 'number'
            : expectedText(option)
      return `| \`${flag}\` | \`${path.join('.')}\` | ${values} | ${valueToText(option.default)} | ${cell(notes.filter(Boolean).join(' '))} |`
    })
  return `<!-- Made from lib/options by \`npm run docs\`. -->

# Options

Each option is a flag (\`--show-body-only yes\`), a line in a configuration file
(\`show-body-only: yes\`), and an option of \`tidy()\` (\`showBodyOnly: true\`). \`rehypeTidy\` only
changes the tree: in a processor, options for reading and writing, such as this one, belong to
[\`rehypeTidyParse\`](parse.md) and [\`rehypeTidyStringify\`](stringify.md). Those about files, such as
\`backup\`, are for [the command](command.md).
In the library, \`yes\` and \`no\` are \`true\` and \`false\`, and \`onMessage\` takes a
[callback](messages.md). Naming a plugin's option, such as \`allowlist-tags\`, switches that plugin on.

| Flag | Library | Values | Default | Meaning |
| --- | --- | --- | --- | --- |
${rows.join('\n')}

HTML Tidy has retired these, and they are accepted without effect:
${[...retiredOptions.keys()].map((flag) => `\`${flag}\``).join(', ')}.
`
}
