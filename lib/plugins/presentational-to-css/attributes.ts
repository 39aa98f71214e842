import type {Element} from 'hast'
import {getAttribute} from '../../standard/attributes.js'
import {legacyColor} from '../../standard/colors.js'
import {alignBlock, alignEmbedded, alignText, alignVertically} from './alignment.js'
import {each, type Hint, type Translate} from './hint.js'
import {dimension, fontFamily, imageUrl, keyword, leadingInteger, pixels} from './values.js'
import {legacyFontSize} from '../../standard/font-sizes.js'
import {byEachName} from '../../standard/name-tables.js'

// https://html.spec.whatwg.org/#rendering; where browsers differ from it, Chromium is followed.

type Translations = Record<string, Translate>

const color =
  (property: string): Translate =>
  (text) => [[property, legacyColor(text)]]
const length =
  (properties: string, allowed?: Parameters<typeof dimension>[1]): Translate =>
  (text) =>
    each(properties, dimension(text, allowed))
const ignored: Translate = () => []

/** On any other element than those below, browsers ignore these. */
const everywhere: Translations = {
  align: alignText,
  valign: ignored,
  bgcolor: ignored,
  background: ignored,
  nowrap: ignored,
  hspace: ignored,
  vspace: ignored,
  noshade: ignored,
  cellpadding: ignored,
  cellspacing: ignored
}

const backgrounds: Translations = {
  bgcolor: color('background-color'),
  background: (text) => [['background-image', imageUrl(text)]]
}
const spacing: Translations = {
  hspace: length('margin-left margin-right'),
  vspace: length('margin-top margin-bottom')
}
const embedded: Translations = {...spacing, align: alignEmbedded}
const bordered: Translations = {
  ...embedded,
  border(text) {
    const width = Math.max(0, leadingInteger(text) ?? 0)
    return [
      ['border-width', pixels(width)],
      ['border-style', 'solid']
    ]
  }
}
const tablePart: Translations = {
  ...backgrounds,
  align: alignBlock,
  valign: alignVertically,
  height: length('height')
}
const cell: Translations = {
  ...tablePart,
  width: length('width', {zero: false}),
  height: length('height', {zero: false}),
  nowrap: () => [['white-space', 'nowrap']]
}

const markers = new Map([
  ['1', 'decimal'],
  ['a', 'lower-alpha'],
  ['A', 'upper-alpha'],
  ['i', 'lower-roman'],
  ['I', 'upper-roman']
])
const bullet = (text: string): string | undefined => keyword(text, 'disc circle square none')

function solidRule(shade: string | undefined): Hint[] {
  return [['border-style', 'solid'], ...each('border-color background-color', shade)]
}

const byTag = byEachName<Translations>({
  body: {
    ...backgrounds,
    text: color('color'),
    marginwidth: length('margin-left margin-right', {percent: false}),
    leftmargin: length('margin-left margin-right', {percent: false}),
    marginheight: length('margin-top margin-bottom', {percent: false}),
    topmargin: length('margin-top margin-bottom', {percent: false}),
    rightmargin: ignored,
    bottommargin: ignored
  },
  font: {
    size: (text) => [['font-size', legacyFontSize(text)]],
    color: color('color'),
    face: (text) => [['font-family', fontFamily(text)]]
  },
  'div p': {align: alignBlock},
  legend: {
    align: (text, element) => [
      ...alignText(text, element),
      ['justify-self', keyword(text, 'left center right')]
    ]
  },
  table: {
    ...backgrounds,
    width: length('width', {zero: false}),
    height: length('height'),
    valign: alignVertically,
    cellspacing: length('border-spacing', {percent: false}),
    align: (text) =>
      text.toLowerCase() === 'center'
        ? each('margin-left margin-right', 'auto')
        : [['float', keyword(text, 'left right')]]
  },
  caption: {align: (text) => [['caption-side', keyword(text, 'top bottom')]]},
  'thead tbody tfoot tr': tablePart,
  'td th': cell,
  'col colgroup': {...tablePart, width: length('width')},
  img: {...bordered, valign: alignVertically},
  object: bordered,
  embed: embedded,
  iframe: {
    align: alignEmbedded,
    frameborder: (text) => [['border-width', leadingInteger(text) ? undefined : '0']]
  },
  input: {...spacing, align: ignored},
  'button select textarea': {align: ignored},
  marquee: {...spacing, bgcolor: color('background-color')},
  hr: {
    align: (text) => [
      ['margin-left', text.toLowerCase() === 'left' ? '0' : 'auto'],
      ['margin-right', text.toLowerCase() === 'right' ? '0' : 'auto']
    ],
    width: length('width'),
    color: (text) => solidRule(legacyColor(text)),
    noshade: (_, element) =>
      getAttribute(element, 'color') === undefined ? solidRule('gray') : [],
    size(text) {
      const size = leadingInteger(text) ?? 0
      return size > 1 ? [['height', pixels(size - 2)]] : [['border-bottom-width', '0']]
    }
  },
  br: {
    clear: (text) => [
      ['clear', text.toLowerCase() === 'all' ? 'both' : keyword(text, 'left right both')]
    ]
  },
  pre: {wrap: () => [['white-space', 'pre-wrap']], width: ignored},
  // On `ol`, `type` is valid, and says how the text refers to the items.
  ul: {type: (text) => [['list-style-type', bullet(text)]], compact: ignored},
  'dl ol': {compact: ignored},
  li: {type: (text) => [['list-style-type', markers.get(text) ?? bullet(text)]]}
})

const translations = new Map(
  Array.from(byTag, ([tag, own]) => [tag, new Map(Object.entries({...everywhere, ...own}))])
)
const usual = new Map(Object.entries(everywhere))
const imageButton = new Map(Object.entries({...everywhere, ...bordered}))

/** The presentational attributes that an element may have, by name. */
export function translationsFor(element: Element): ReadonlyMap<string, Translate> {
  if (element.tagName === 'input' && getAttribute(element, 'type')?.toLowerCase() === 'image')
    return imageButton
  return translations.get(element.tagName) ?? usual
}
