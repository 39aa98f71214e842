import {encodingOptions} from './encodings.js'
import {
  boolean,
  choice,
  integer,
  readNames,
  type Option,
  type OptionsOf,
  type SettingsOf
} from './kinds.js'
import type {MessageOptions} from './messages.js'
import {shapeOptions, tagOptions} from './shared.js'

export type Delimiters = readonly [open: string, close: string]

// prettier-ignore
const languageNames = [
  'angular', 'asp', 'astro', 'blade', 'django', 'ejs', 'erb', 'esi', 'freemarker', 'go', 'handlebars', 'jinja',
  'jsp', 'lightning', 'liquid', 'mako', 'merge-tags', 'mjml', 'nunjucks', 'php', 'razor', 'smarty', 'ssi',
  'svelte', 'thymeleaf', 'twig', 'velocity', 'vue'
] as const

export type TemplateLanguage = (typeof languageNames)[number]

const delimiters: Option<readonly Delimiters[] | string, Delimiters[]> = {
  kind: 'list',
  expected: "pairs of delimiters of three or more characters together, such as `[['[%', '%]']]`",
  default: [],
  read(value) {
    const flat = readNames(Array.isArray(value) ? value.flat() : value)
    if (!flat || flat.length % 2 === 1) return undefined
    const pairs: Delimiters[] = []
    for (let index = 0; index < flat.length; index += 2) {
      const [open = '', close = ''] = flat.slice(index, index + 2)
      if (!open || !close || open.length + close.length < 3) return undefined
      pairs.push([open, close])
    }
    return pairs
  }
}

export const parseOptions = {
  /** Read the input as a fragment, which gains no `html`, `head` or `body`. */
  fragment: boolean(false),
  /** Read the input as XML, and repair it if it is not well-formed. */
  inputXml: boolean(false),
  /** Read the input as XHTML, in which `<script/>` closes itself. `auto` detects it. */
  inputXhtml: choice([false, true, 'auto'], 'auto'),
  /** Recognise templates, and change nothing but their whitespace. `false` reads them as HTML. */
  templates: boolean(true),
  /** The language that the input is a template in. `auto` goes by its extension and its content. */
  templateLanguage: choice(['auto', ...languageNames], 'auto'),
  /** More pairs of opening and closing delimiters of template code. */
  templateDelimiters: delimiters,
  /** End every processing instruction in HTML at `?>` instead of `>`, and keep it as written. */
  assumeXmlProcins: boolean(false),
  /** Keep the content of a `noscript` in the head inside it, as a browser with scripts does. On in `tidy()`. */
  keepNoscript: boolean(false),
  /** The largest input, in bytes or characters. 0 is no limit. */
  maxSize: integer(100_000_000),
  /** The most nodes, which bounds the memory. Attributes and CSS rules count too. 0 is no limit. */
  maxNodes: integer(3_000_000),
  /** The deepest nesting of elements. 0 is no limit. */
  maxDepth: integer(25_000),
  ...encodingOptions,
  ...shapeOptions,
  ...tagOptions
}

export type ParseOptions = OptionsOf<typeof parseOptions> &
  OptionsOf<typeof encodingOptions & typeof shapeOptions & typeof tagOptions> &
  MessageOptions
export type ParseSettings = SettingsOf<typeof parseOptions> &
  Partial<{mode: string; minify: boolean; outputXhtml: boolean; outputXml: boolean}>
