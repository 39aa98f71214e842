import {
  boolean,
  choice,
  isRecord,
  optionalNames,
  readNames,
  record,
  text,
  type Option,
  type OptionsOf,
  type SettingsOf,
  names
} from './kinds.js'
import type {PluginOptions} from './plugin.js'

type Names = readonly string[] | string
export type AllowedValue = string | number | boolean | RegExp | null | undefined

/** The schema of hast-util-sanitize, which spells attributes as hast properties. */
export interface SanitizeSchema {
  allowComments?: boolean | null | undefined
  allowDoctypes?: boolean | null | undefined
  ancestors?: Record<string, string[]> | null | undefined
  attributes?: Record<string, (string | [string, ...AllowedValue[]])[]> | null | undefined
  clobber?: string[] | null | undefined
  clobberPrefix?: string | null | undefined
  protocols?: Record<string, string[] | null | undefined> | null | undefined
  required?: Record<string, Record<string, unknown>> | null | undefined
  strip?: string[] | null | undefined
  tagNames?: string[] | null | undefined
}

/** One list for everything, or a list for each key; the key `*` stands for everything. */
function namesByKey(
  key: string
): Option<Names | Record<string, Names>, Record<string, string[]> | undefined> {
  const byKey = record<Names, string[]>('', readNames)
  return {
    kind: 'list',
    expected: `a list of names, or an object of such lists by ${key}`,
    default: undefined,
    read: (value) => byKey.read(isRecord(value) ? value : {'*': value})
  }
}

function isSchema({
  tagNames,
  strip,
  clobber,
  attributes,
  protocols,
  ancestors
}: Record<string, unknown>): boolean {
  const isList = (value: unknown): boolean =>
    value === undefined || value === null || Array.isArray(value)
  const holdsLists = (value: unknown): boolean =>
    !value || (isRecord(value) && Object.values(value).every(isList))
  return (
    [tagNames, strip, clobber].every(isList) && [attributes, protocols, ancestors].every(holdsLists)
  )
}

const schema: Option<SanitizeSchema, SanitizeSchema | undefined> = {
  kind: 'object',
  expected: 'a hast-util-sanitize schema',
  default: undefined,
  read: (value) => (isRecord(value) && isSchema(value) ? value : undefined)
}

const tagName = text(undefined, /^[a-z][a-z\d-]*$/i)

const replacements: Option<string | Record<string, string>, Record<string, string>> = {
  kind: 'text',
  expected: 'a tag name, or an object of tag names by the tag that they replace',
  default: {},
  read: (value) => record<string>('', tagName.read).read(isRecord(value) ? value : {'*': value})
}

const hosts: Option<Names, string[]> = {
  ...names(),
  expected: 'a list of hosts without a protocol, path or `*`, such as `player.vimeo.com`',
  read(value) {
    const list = readNames(value)
    const isHost = (host: string): boolean =>
      /^[^\s/\\?#@*]+$/.test(host) && URL.canParse(`https://${host}`)
    return list?.every(isHost) ? list.map((host) => new URL(`https://${host}`).host) : undefined
  }
}

export const allowlistOptions = {
  /** The list to start from. Options such as `tags` replace that part of it. */
  preset: choice(['article', 'blog', 'github', 'text'], 'article'),
  /** A schema of rehype-sanitize, in place of a preset. */
  schema,
  /** Allowed tags. `*` stands for any text. */
  tags: optionalNames(),
  /** More tags to allow. */
  addTags: names(),
  /** Tags to take out of the list. */
  removeTags: names(),
  /** Allow an `iframe`, without `srcdoc`, from exactly these hosts over `https`, such as `player.vimeo.com`. */
  frameHosts: hosts,
  /** Allowed attributes, such as `data-*`, or `type=checkbox` for one value: one list, or lists by tag. */
  attributes: namesByKey('tag'),
  /** Allowed URL protocols: one list, or lists by attribute. Relative URLs are always allowed. */
  protocols: namesByKey('attribute'),
  /** Allowed class names, such as `language-*`. Giving them allows `class`. */
  classNames: optionalNames(),
  /** Allowed properties in `style` attributes. Giving them allows `style`. */
  cssProperties: optionalNames(),
  /**
   * For a tag that is not allowed: `unwrap` keeps its content, `remove` drops that too, and
   * `escape` shows the tag as text.
   */
  disallowed: choice(['unwrap', 'remove', 'escape'], 'unwrap'),
  /** An allowed tag to rename disallowed ones to: one for all, or one by tag. */
  replaceWith: replacements,
  /** What ids and names start with; if not given, `user-content-`. */
  idPrefix: text(undefined, /^[\w-]*$/, 'letters, digits, `-` and `_`'),
  /** Keep comments. */
  comments: boolean(false),
  /** In MDX, the allowed components; if not given, all. */
  components: optionalNames(),
  /** In MDX, allow expressions, imports and exports. */
  expressions: boolean(true),
  /** Turn non-breaking spaces into spaces. */
  replaceNbsp: boolean(false),
  /** Turn each run of spaces into one, except in preformatted text. */
  collapseSpaces: boolean(false),
  /** Turn line breaks into spaces, except in preformatted text. */
  removeNewlines: boolean(false),
  /** Remove the `<![CDATA[` and `]]>` that feeds leave behind. */
  stripCdata: boolean(false)
}

export type AllowlistOptions = OptionsOf<typeof allowlistOptions> & PluginOptions
export type AllowlistSettings = SettingsOf<typeof allowlistOptions>
