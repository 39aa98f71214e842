import {relation, byEachName} from './name-tables.js'

// Attributes that need or exclude others. A key is `attribute` or `tag.attribute`. A condition is
// `name`, for an attribute that is there, or `name=a|b`, for one that holds one of those words.

const textTypes = 'text|search|url|tel|email|password'
const timeTypes = 'date|month|week|time|datetime-local'

/** An element needs one of the attributes `names`, if it meets all the conditions `where`. The first is the one to ask for. */
export interface Requirement {
  names: string
  where?: string
  /** HTML 4 did without it. */
  isNew?: boolean
}

export const requirements = byEachName<Requirement[]>({
  area: [{names: 'coords', where: 'shape=rect|circle|poly', isNew: true}],
  base: [{names: 'href target'}],
  bdo: [{names: 'dir'}],
  'data meter': [{names: 'value'}],
  img: [{names: 'src srcset'}],
  input: [{names: 'value', where: 'type=button', isNew: true}],
  link: [
    {names: 'href imagesrcset resource'},
    {names: 'rel itemprop property rev'},
    {names: 'as', where: 'rel=preload', isNew: true}
  ],
  map: [{names: 'name id'}, {names: 'name', where: 'id', isNew: true}],
  meta: [
    {names: 'content charset'},
    {names: 'name http-equiv itemprop property charset', where: 'content', isNew: true}
  ],
  object: [{names: 'data', isNew: true}],
  param: [{names: 'name'}],
  track: [{names: 'src'}, {names: 'srclang', where: 'kind=subtitles', isNew: true}]
})

/** The attribute needs all of these. */
export const needs = relation({
  [`a.download a.hreflang a.itemprop a.ping a.referrerpolicy a.rel a.target a.type area.alt
    area.download area.itemprop area.ping area.referrerpolicy area.rel area.target`]: 'href',
  'source.sizes': 'srcset',
  'img.controls': 'alt',
  'itemref itemtype': 'itemscope',
  itemid: 'itemscope itemtype',
  [`button.formaction button.formenctype button.formmethod button.formnovalidate
    button.formtarget`]: 'type=submit',

  'link.as': 'rel=preload|modulepreload',
  'link.blocking': 'rel=stylesheet|expect',
  'link.color': 'rel=mask-icon',
  'link.disabled': 'rel=stylesheet',
  'link.imagesizes': 'imagesrcset',
  'link.imagesrcset': 'rel=preload as=image',
  'link.integrity': 'rel=stylesheet|preload|modulepreload',
  'link.sizes': 'rel=icon|apple-touch-icon|apple-touch-icon-precomposed',
  'meta.media': 'name=theme-color',

  // https://html.spec.whatwg.org/#input-type-attr-summary
  'input.accept input.capture': 'type=file',
  'input.alpha input.colorspace': 'type=color',
  'input.alt input.height input.src input.width': 'type=image',
  'input.checked': 'type=checkbox|radio',
  'input.dirname': `type=${textTypes}|hidden|submit|reset|button`,
  [`input.formaction input.formenctype input.formmethod input.formnovalidate
    input.formtarget`]: 'type=submit|image',
  'input.max input.min input.step': `type=number|range|${timeTypes}`,
  'input.maxlength input.minlength input.pattern input.size': `type=${textTypes}`,
  'input.multiple': 'type=email|file',
  'input.placeholder': `type=${textTypes}|number`,
  'input.popovertarget input.popovertargetaction': 'type=button|submit|reset|image'
})

/** The attribute cannot stand with any of these. */
export const excludes = relation({
  'input.autocomplete': 'type=checkbox|radio|file|submit|image|reset|button',
  'input.list': 'type=hidden|password|checkbox|radio|file|submit|image|reset|button',
  'input.readonly': 'type=hidden|range|color|checkbox|radio|file|submit|image|reset|button',
  'input.required': 'type=hidden|range|color|submit|image|reset|button',
  'input.value': 'type=file|image',
  'area.coords': 'shape=default',
  'link.itemprop': 'rel',
  'meta.charset': 'content http-equiv name itemprop',
  'meta.http-equiv': 'name itemprop',
  'meta.itemprop': 'name'
})

/** The attribute is not allowed in these parents. */
export const parentsThatExclude = relation({
  'li.value': 'menu ul',
  'source.src': 'picture',
  'source.height source.sizes source.srcset source.width': 'audio video'
})

export type ScriptKind =
  | 'external-classic'
  | 'inline-classic'
  | 'external-module'
  | 'inline-module'
  | 'importmap'
  | 'speculationrules'
  | 'data'

/** The kinds of script that may have each attribute: https://html.spec.whatwg.org/#the-script-element */
export const scriptAttributes = relation({
  async: 'external-classic external-module inline-module',
  'blocking fetchpriority integrity src': 'external-classic external-module',
  'charset defer': 'external-classic',
  'crossorigin referrerpolicy': 'external-classic inline-classic external-module inline-module',
  nomodule: 'external-classic inline-classic'
})

/** https://mimesniff.spec.whatwg.org/#javascript-mime-type */
export const javaScriptType =
  /^(?:(?:text|application)\/(?:x-)?(?:java|ecma)script|text\/(?:javascript1\.[0-5]|jscript|livescript))?$/

/** A `link` with only these types may stand in the body. */
export const bodyLinkTypes =
  /^(?:dns-prefetch|modulepreload|pingback|preconnect|prefetch|preload|prerender|stylesheet)$/i
