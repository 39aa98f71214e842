import {defaultSchema} from 'hast-util-sanitize'
import {attributeName, tokensOf} from '../../standard/attributes.js'
import type {AllowedValue, AllowlistSettings, SanitizeSchema} from '../../options/allowlist.js'
import {patternOf} from './patterns.js'

/** Keys are tags or attributes in lower case; `*` stands for all. */
export interface List {
  tags: string[]
  attributes: Record<string, string[]>
  protocols: Record<string, string[]>
  /** By `tag attribute`: the only values, or tokens, that are allowed. */
  values?: Record<string, AllowedValue[]>

  /** By tag: one of the elements that it has to be in. */
  ancestors?: Record<string, string[]>
  /** By tag: properties that it is given if it lacks them. */
  required?: Record<string, Record<string, unknown>>
  removedWithContent?: string[]
  idPrefix?: string
  prefixed?: string[]
  comments?: boolean
}

const usualProtocols = {'*': tokensOf('http https'), href: tokensOf('http https mailto tel')}

const article: List = {
  tags: tokensOf(`
    h1 h2 h3 h4 h5 h6 p br hr blockquote pre figure figcaption details summary
    ul ol li dl dt dd table caption colgroup col thead tbody tfoot tr th td
    a img code kbd samp var em strong b i u s del ins mark small sub sup abbr cite dfn q time
    ruby rt rp bdi bdo wbr`),
  attributes: {
    '*': tokensOf('id lang dir title'),
    a: tokensOf('href name'),
    img: tokensOf('src alt width height'),
    blockquote: ['cite'],
    q: ['cite'],
    del: tokensOf('cite datetime'),
    ins: tokensOf('cite datetime'),
    time: ['datetime'],
    ol: tokensOf('start reversed type'),
    li: ['value'],
    col: ['span'],
    colgroup: ['span'],
    td: tokensOf('colspan rowspan headers align'),
    th: tokensOf('colspan rowspan headers align scope abbr'),
    details: ['open'],
    code: ['class']
  },
  values: {'code class': [/^language-./]},
  protocols: usualProtocols
}

const blog: List = {
  tags: tokensOf(
    'p b i u em big small div img span blockquote code pre br hr ul ol li del ins strong a font dd dt'
  ),
  attributes: {'*': tokensOf('class href target border src align width height color size')},
  protocols: usualProtocols
}

// Attributes for tags that the `tags` option may add.
const text: List = {...article, tags: []}

const github = fromSchema(defaultSchema as SanitizeSchema, usualProtocols)

export const lists = {article, blog, github, text}

export function listFor({preset, schema}: AllowlistSettings): List {
  return schema ? fromSchema({...(defaultSchema as SanitizeSchema), ...schema}, {}) : lists[preset]
}

/** Parts entries such as `type=checkbox` into the attribute's name and the values that it may have. */
export function withValues(given: List['attributes']): Pick<List, 'attributes' | 'values'> {
  const attributes: List['attributes'] = {}
  const values: List['values'] = {}
  for (const [tag, entries] of Object.entries(given)) {
    attributes[tag] = entries.map((entry) => {
      const [, name, value] = /^([^=]+)=(.*)/.exec(entry) ?? []
      if (name === undefined || value === undefined) return entry
      if (!entries.includes(name))
        (values[`${tag} ${name}`.toLowerCase()] ??= []).push(new RegExp(`^${patternOf(value)}$`))
      return name.toLowerCase()
    })
  }
  return {attributes, values}
}

function fromSchema(schema: SanitizeSchema, otherProtocols: List['protocols']): List {
  const spell = (property: string): string =>
    property === 'data*' ? 'data-*' : attributeName(attributeName(property), 'svg').toLowerCase()
  const attributes: List['attributes'] = {}
  const values: List['values'] = {}
  for (const [tag, definitions] of Object.entries(schema.attributes ?? {})) {
    attributes[tag.toLowerCase()] = definitions.map((definition) => {
      const [property, ...allowed] = typeof definition === 'string' ? [definition] : definition
      const name = spell(property)
      if (allowed.length > 0) values[`${tag.toLowerCase()} ${name}`] ??= allowed
      return name
    })
  }
  const protocols: List['protocols'] = {...otherProtocols}
  for (const [property, allowed] of Object.entries(schema.protocols ?? {})) {
    // An empty list sets no limit, as if it were not there.
    if (allowed?.length) protocols[spell(property)] = allowed
  }
  return {
    tags: schema.tagNames ?? ['*'],
    attributes,
    values,
    protocols,
    ancestors: schema.ancestors ?? undefined,
    required: schema.required ?? undefined,
    removedWithContent: schema.strip ?? undefined,
    idPrefix: schema.clobber?.length ? (schema.clobberPrefix ?? '') : '',
    prefixed: schema.clobber ?? undefined,
    comments: schema.allowComments ?? undefined
  }
}
