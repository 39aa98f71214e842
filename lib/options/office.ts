import type {PageOptions} from './page.js'
import {
  boolean,
  choice,
  isRecord,
  readNames,
  record,
  type Option,
  type OptionsOf,
  type SettingsOf,
  implying
} from './kinds.js'
import type {PluginOptions} from './plugin.js'

/** These are also options of `rehypeTidy` itself, where they work without `office`. */
export const punctuationOptions = {
  /** Turn smart quotes, dashes and non-breaking spaces into plain ones. */
  bare: implying('changes-markup', boolean(false)),
  /** Turn smart quotes and dashes into plain ones. */
  asciiChars: implying('changes-markup', boolean(false))
}

const keepable = ['fonts', 'sizes', 'colors', 'highlights', 'alignment', 'bookmarks'] as const

export type Keepable = (typeof keepable)[number]

const keepList: Option<readonly Keepable[] | string, Keepable[]> = {
  kind: 'list',
  expected: `a list of ${keepable.map((name) => `\`${name}\``).join(', ')}`,
  default: [],
  read(value) {
    const names = readNames(value)
    const isKeepable = (name: string): name is Keepable => keepable.some((known) => known === name)
    return names?.every(isKeepable) ? names : undefined
  }
}

const inferences = [
  'headings',
  'lists',
  'code',
  'contents',
  'captions',
  'layout',
  'tableHeaders',
  'capitals'
] as const

export type Inference = (typeof inferences)[number]

const inferSwitches: Option<
  boolean | Partial<Record<Inference, boolean>>,
  boolean | Partial<Record<Inference, boolean>>
> = {
  kind: 'choice',
  expected: `\`true\`, \`false\`, or an object with one of those for any of ${inferences.map((name) => `\`${name}\``).join(', ')}`,
  default: true,
  read(value) {
    if (typeof value === 'boolean') return value
    const isSwitch = ([name, isOn]: [string, unknown]): boolean =>
      typeof isOn === 'boolean' && inferences.some((known) => known === name)
    return isRecord(value) && Object.entries(value).every(isSwitch) ? value : undefined
  }
}

const styleElement =
  /^(?:p|h[1-6]|blockquote|aside|address|pre|strong|em|u|s|sub|sup|code|kbd|samp|var|cite|dfn|mark|small)$/

const lookElement = /^(?:p|h[1-6]|li|pre|figcaption|blockquote|aside|address)$/

export const officeOptions = {
  /** Clean the page even when nothing shows that an office program wrote it. */
  force: boolean(false),
  /** Keep `fonts`, `sizes`, `colors`, `highlights` or `alignment` as `style`, or `bookmarks` that nothing links to. */
  keep: keepList,
  /** Recover structure that only formatting showed. `{headings: false}` switches one kind off. */
  infer: inferSwitches,
  /** Elements for the document's named styles, such as `{'Code Sample': 'pre'}`. */
  styles: record<string>(
    'an object from style names to elements for text, such as `h2`, `blockquote`, `pre` or `code`',
    (value) => (typeof value === 'string' && styleElement.test(value) ? value : undefined)
  ),
  /** Elements for the looks that `office-look` names, such as `{'14pt-bold': 'h2'}`. */
  looks: record<string>(
    'an object from the names of looks to `p`, `h1` to `h6`, `li`, `pre`, `figcaption`, `blockquote`, `aside` or `address`',
    (value) => (typeof value === 'string' && lookElement.test(value) ? value : undefined)
  ),
  /** Whether to `accept` or `reject` tracked changes, or `keep` them as `ins` and `del`. */
  trackedChanges: choice(['accept', 'reject', 'keep'], 'accept'),
  /** Whether to `keep` reviewers' comments as notes at the end, or `drop` them. */
  comments: choice(['keep', 'drop'], 'keep'),
  ...punctuationOptions
}

export type OfficeOptions = OptionsOf<typeof officeOptions> & PageOptions & PluginOptions
export type OfficeSettings = SettingsOf<typeof officeOptions>
