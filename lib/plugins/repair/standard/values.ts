import {infoOf} from '../../../standard/attributes.js'
import {nameSet} from '../../../standard/elements.js'

export type ValueRule =
  | {kind: 'url' | 'boolean' | 'color'}
  | {kind: 'keyword'; keywords: ReadonlySet<string>; mayBeEmpty: boolean; mayLower: boolean}
  | {kind: 'pattern'; pattern: RegExp; example: string; older?: RegExp}

const referrerPolicies = `no-referrer no-referrer-when-downgrade origin origin-when-cross-origin
  same-origin strict-origin strict-origin-when-cross-origin unsafe-url`
const encodingTypes = 'application/x-www-form-urlencoded multipart/form-data text/plain'

/** By `attribute` or `tag.attribute`. */
const keywords = new Map(
  Object.entries({
    align: 'left center right justify top middle bottom absmiddle absbottom baseline texttop char',
    autocapitalize: 'on off none sentences words characters',
    'button.type': 'submit reset button',
    clear: 'left right all none',
    closedby: 'any closerequest none',
    contenteditable: 'true false plaintext-only',
    crossorigin: 'anonymous use-credentials',
    decoding: 'sync async auto',
    dir: 'ltr rtl auto',
    draggable: 'true false',
    enctype: encodingTypes,
    enterkeyhint: 'enter done go next previous search send',
    fetchpriority: 'high low auto',
    'form.autocomplete': 'on off',
    formenctype: encodingTypes,
    formmethod: 'get post dialog',
    hidden: 'hidden until-found',
    'input.type': `text hidden search tel url email password date month week time datetime-local
      number range color checkbox radio file submit image reset button`,
    inputmode: 'none text tel url email numeric decimal search',
    kind: 'subtitles captions descriptions chapters metadata',
    loading: 'lazy eager',
    method: 'get post dialog',
    popover: 'auto manual hint',
    popovertargetaction: 'toggle show hide',
    preload: 'none metadata auto',
    referrerpolicy: referrerPolicies,
    scope: 'row col rowgroup colgroup',
    scrolling: 'yes no auto',
    shadowrootmode: 'open closed',
    shape: 'rect circle poly default',
    spellcheck: 'true false',
    translate: 'yes no',
    valign: 'top middle bottom baseline',
    wrap: 'soft hard'
  })
)

const mayBeEmpty = nameSet(
  'contenteditable crossorigin hidden popover preload referrerpolicy spellcheck translate'
)

/** CSS matches these in any case: https://html.spec.whatwg.org/#case-sensitivity-of-selectors */
const caseless = nameSet('align clear dir enctype method scope scrolling shape type valign')

const urls = nameSet('action background cite data formaction href longdesc poster src')
const colors = nameSet('alink bgcolor bordercolor color link text vlink')

const dimension = {pattern: /^\d+$/, example: '120', older: /^\s*(?:\d+(?:\.\d+)?[%*]?|\*)\s*$/}
const count = {pattern: /^\d+$/, example: '2'}
const positive = {pattern: /^0*[1-9]\d*$/, example: '2'}
const integer = {pattern: /^-?\d+$/, example: '0'}
const language = {pattern: /^(?:(?:[a-z]{2,3}|[ix](?=-))(?:-[a-z\d]{1,8})*)?$/i, example: 'en-GB'}
const target = {pattern: /^(?:[^_]|_(?:blank|self|parent|top)$)/i, example: '_blank'}

const patterns = new Map(
  Object.entries({
    colspan: positive,
    formtarget: target,
    height: dimension,
    hreflang: language,
    id: {pattern: /^[^ \t\n\f\r]+$/, example: 'one-word'},
    'input.size': positive,
    lang: language,
    'li.value': integer,
    maxlength: count,
    minlength: count,
    'ol.type': {pattern: /^[1aAiI]$/, example: 'a'},
    rowspan: count,
    'select.size': positive,
    span: positive,
    srclang: language,
    start: integer,
    tabindex: integer,
    target,
    'textarea.cols': positive,
    'textarea.rows': positive,
    usemap: {pattern: /^#./, example: '#map'},
    width: dimension
  })
)

/** What the value of an attribute has to be, if that is checked. */
export function valueRuleOf(tagName: string, name: string): ValueRule | undefined {
  const key = `${tagName}.${name}`
  const list = keywords.get(key) ?? keywords.get(name)
  if (list) {
    return {
      kind: 'keyword',
      keywords: nameSet(list),
      mayBeEmpty: mayBeEmpty.has(name),
      mayLower: caseless.has(name)
    }
  }
  const pattern = patterns.get(key) ?? patterns.get(name)
  if (pattern) return {kind: 'pattern', ...pattern}
  if (urls.has(name)) return {kind: 'url'}
  if (colors.has(name) && tagName !== 'link') return {kind: 'color'}
  return infoOf(name).isBoolean && name !== 'capture' ? {kind: 'boolean'} : undefined
}
