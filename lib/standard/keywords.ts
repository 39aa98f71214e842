import {nameSet} from './elements.js'
import {relation} from './name-tables.js'

/** The attributes that take one of a few words, by `attribute` or `tag.attribute`. */
export const attributeKeywords = relation({
  align: 'left center right justify top middle bottom absmiddle absbottom baseline texttop char',
  autocapitalize: 'on off none sentences words characters',
  autocorrect: 'on off',
  'button.type': 'submit reset button',
  clear: 'left right all none',
  closedby: 'any closerequest none',
  colorspace: 'limited-srgb display-p3',
  contenteditable: 'true false plaintext-only',
  crossorigin: 'anonymous use-credentials',
  decoding: 'sync async auto',
  dir: 'ltr rtl auto',
  draggable: 'true false',
  'enctype formenctype': 'application/x-www-form-urlencoded multipart/form-data text/plain',
  enterkeyhint: 'enter done go next previous search send',
  fetchpriority: 'high low auto',
  'form.autocomplete': 'on off',
  hidden: 'hidden until-found',
  'input.type': `text hidden search tel url email password date month week time datetime-local
      number range color checkbox radio file submit image reset button`,
  inputmode: 'none text tel url email numeric decimal search',
  kind: 'subtitles captions descriptions chapters metadata',
  loading: 'lazy eager',
  'formmethod method': 'get post dialog',
  popover: 'auto manual hint',
  popovertargetaction: 'toggle show hide',
  preload: 'none metadata auto',
  referrerpolicy: `no-referrer no-referrer-when-downgrade origin origin-when-cross-origin
    same-origin strict-origin strict-origin-when-cross-origin unsafe-url`,
  scope: 'row col rowgroup colgroup',
  scrolling: 'yes no auto',
  shadowrootmode: 'open closed',
  shadowrootslotassignment: 'named manual',
  shape: 'rect circle poly default',
  spellcheck: 'true false',
  translate: 'yes no',
  valign: 'top middle bottom baseline',
  wrap: 'soft hard',
  writingsuggestions: 'true false'
})

/** Of those, the ones that may also be empty. */
export const optionalKeywords = nameSet(`
  autocorrect contenteditable crossorigin hidden popover preload referrerpolicy spellcheck translate
  writingsuggestions`)

/** CSS matches these in any case: https://html.spec.whatwg.org/#case-sensitivity-of-selectors */
export const caselessKeywords = nameSet(
  'align clear dir enctype method scope scrolling shape type valign'
)
