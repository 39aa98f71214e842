// People who come from rehype-format or rehype-sanitize bring those plugins' options along.
import type {Table} from './kinds.js'

const schemaKeys =
  /^(?:allowComments|allowDoctypes|ancestors|clobber|clobberPrefix|required|strip|tagNames)$/

/** What to write instead of an option that was refused, if it is another plugin's. */
export function adviceFor(name: string, value: unknown, table: Table): string | undefined {
  if ('schema' in table && (schemaKeys.test(name) || holdsDefinitions(name, value)))
    return 'a schema of rehype-sanitize goes in the option `schema`: write `{schema: yourSchema}`'
  if (!('indentSpaces' in table && 'indent' in table)) return undefined
  if (name === 'indent' && (typeof value === 'number' || /^ +$/.test(String(value)))) {
    const count = typeof value === 'number' ? value : String(value).length
    return `for the width of a level, write \`{indent: 'auto', indentSpaces: ${count}}\``
  }
  if (name === 'indent' && value === '\t') return "write `{indent: 'auto', indentWithTabs: true}`"
  if (name === 'blanks') return 'for blank lines between blocks, write `{verticalSpace: true}`'
  return name === 'indentInitial'
    ? 'leave it out: `head` and `body` are always indented'
    : undefined
}

/** A schema's `attributes` may hold `['className', 'note']`, which ours may not. */
function holdsDefinitions(name: string, value: unknown): boolean {
  return (
    name === 'attributes' &&
    Object.values(value ?? {})
      .flat()
      .some(Array.isArray)
  )
}
