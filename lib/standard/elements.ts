import {htmlVoidElements} from 'html-void-elements'

/** A set from names with spaces between them. */
/* @__NO_SIDE_EFFECTS__ */
export function nameSet(names: string): ReadonlySet<string> {
  return new Set(names.trim().split(/\s+/))
}

export const voidElements: ReadonlySet<string> = new Set(
  // The parser gives these four content like any other element's.
  htmlVoidElements.filter(
    (name) => !['command', 'image', 'isindex', 'menuitem', 'nextid'].includes(name)
  )
)

/** Their content is text in which neither tags nor character references are read. */
export const rawTextElements = nameSet('script style xmp iframe noembed noframes plaintext')

/** Browsers keep the whitespace in these. */
export const preformattedElements = nameSet('pre listing xmp plaintext textarea')

/** The parser drops a line break right after their start tag. */
export const newlineDroppingElements = nameSet('pre listing textarea')

export const headings = nameSet('h1 h2 h3 h4 h5 h6')

/** Start tags that end an open paragraph. */
export const paragraphClosers = nameSet(`
  address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure
  footer form h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p plaintext pre search
  section summary table ul xmp`)

export const tableParts = nameSet('caption colgroup col thead tbody tfoot tr td th')

/** Elements that start a line of their own unless CSS says otherwise. */
export const blockElements: ReadonlySet<string> = new Set([
  ...paragraphClosers,
  ...tableParts,
  ...nameSet('html body legend frameset frame optgroup option')
])

/** Elements that are never shown. */
export const hiddenElements = nameSet(
  'area base basefont datalist head link meta noembed noframes param rp script style template title'
)

/** Valid HTML may leave out their end tag. */
export const optionalEndTags = nameSet(
  'html head body p li dt dd rb rt rtc rp optgroup option caption colgroup thead tbody tfoot tr td th'
)

/** The roots of content that is not HTML. */
export const foreignRoots = nameSet('svg math')

/** Inside SVG and MathML, the content of these is HTML again. */
export const htmlIntegrationPoints = nameSet('foreignObject desc title mi mo mn ms mtext')

export function isCustomElement(tagName: string): boolean {
  return tagName.includes('-') && /^[a-z][^\s:]*$/.test(tagName)
}

/** Text, lists, tables, links and pictures: none runs code, loads a document or sends a form. */
export const passiveElements = nameSet(`
  a abbr acronym address article aside b bdi bdo big blockquote br caption center cite code col
  colgroup dd del details dfn dir div dl dt em figcaption figure font h1 h2 h3 h4 h5 h6 hgroup hr i
  img ins kbd li mark menu nobr ol p pre q rp rt ruby s samp section small span strike strong sub
  summary sup table tbody td tfoot th thead time tr tt u ul var wbr`)
