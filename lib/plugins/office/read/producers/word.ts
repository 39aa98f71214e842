import type {Element, Parents} from 'hast'
import {ownStyle} from '../../../../css/own-style.js'
import {getAttribute} from '../../../../standard/attributes.js'
import {isElement, textOf} from '../../../../tree/nodes.js'
import {walk, type Verdict} from '../../../../tree/walk.js'
import {settleChange} from '../changes.js'
import type {State} from '../../state.js'
import {hasClass, hasInk} from '../../tree.js'
import {discard, namesGenerator, sheetShows, styleShows, type Producer} from './producer.js'

/** People who write HTML mail by hand use other `mso-` properties, so not every one is a sign. */
const wordProperty =
  /mso-(?:list|bidi|fareast|ansi-l|ascii|spacerun|tab-count|bookmark|element|yfti|pagination|highlight|no-proof|outline)/i

/** Internet Explorer and Edge strip Word's own names from a paste, but not its measures. */
const wordMargin = /margin: ?(?:0(?:in|cm) 0(?:in|cm) [\d.]+pt|0px 0px (?:10\.6|13\.3)\d*px)/i
const markerGap = /font: ?7(?:\.0)?pt(?:\/normal)? ["']Times New Roman/i

/** Word 97 to 365, for Windows and the Mac. Outlook's mails are Word's too. */
export const word: Producer = {
  signsPage: (element) =>
    namesGenerator(element, /^(?:Microsoft Word|Word\.Document)/i) ||
    (element.tagName === 'html' &&
      /office:word/.test(getAttribute(element, 'xmlns:w') ?? '') &&
      /REC-html40/.test(getAttribute(element, 'xmlns') ?? '')),
  signsPart: (element) =>
    hasClass(element, /^(?:\w*[_-])?(?:Mso[A-Z]|mso(?:normal|Ins|Del)|WordSection\d)/) ||
    styleShows(element, wordProperty) ||
    styleShows(element, markerGap) ||
    /^(?:o:p|w:sdt|v:imagedata)$/i.test(element.tagName),
  hints: [
    (element) => sheetShows(element, /mso-style-/),
    (element) => sheetShows(element, /\/\* (?:Font|Style) Definitions \*\//),
    (element) => element.tagName === 'p' && styleShows(element, wordMargin),
    ({tagName, properties}) => tagName === 'font' && properties.color === '#000000',
    ({tagName, properties}) => tagName === 'font' && properties.face === 'Calibri'
  ],
  ownComments: /^\s*\/\* (?:Font|Style|List) Definitions \*\//,
  prepare,
  splitsPre: true,
  notes: [
    {reference: /#_ftn(\d+)$/, back: /#_ftnref(\d+)$/},
    {reference: /#_edn(\d+)$/, back: /#_ednref(\d+)$/},
    {reference: /#_msocom_(\d+)$/, back: /#_msoanchor_(\d+)$/, isComment: true}
  ]
}

function prepare(element: Element, ancestors: readonly Parents[], state: State): Verdict {
  const {tagName, properties} = element
  if ((tagName === 'ins' || tagName === 'del') && (properties.cite || properties.dateTime))
    return settleChange(element, tagName, ancestors, state)
  if (tagName === 'span' && hasClass(element, /^mso(?:Ins|Del)$/i))
    return prepareChangeSpan(element, ancestors, state)
  if (tagName === 'hr' && hasClass(element, /^msocomoff$/))
    return discard(element, ancestors, state)
  if (!styleShows(element, /mso-/i)) return undefined

  const own = (name: string): string | undefined => ownStyle(element, name)
  if (/^(?:header|footer)$/.test(own('mso-element') ?? '')) state.runningBoxes.add(element)
  // The leaders and page numbers of a table of contents, which only print.
  if (own('mso-hide') === 'screen') return discard(element, ancestors, state)
  if (own('mso-ignore') === 'vglayout') return picturesOfLayout(element, ancestors, state)
  const [first] = element.children
  if (first?.type === 'text' && /dotted|dashed|lined/.test(own('mso-tab-count') ?? '')) {
    state.report('office-spacer-removed', element, ancestors, {tag: tagName})
    first.value = first.value.replace(/[._-]/g, ' ')
  }
  if (first?.type === 'text' && own('mso-spacerun') && first.value === '\u00A0') first.value = ' '
  return undefined
}

/** The span only colours the `ins` or `del` in it; in mails it stands alone. */
function prepareChangeSpan(span: Element, ancestors: readonly Parents[], state: State): Verdict {
  const kind = hasClass(span, /^msoIns$/i) ? 'ins' : 'del'
  const inner = span.children.filter((node) => isElement(node, kind))
  for (const {properties} of inner) {
    span.properties.cite ??= properties.cite
    span.properties.dateTime ??= properties.dateTime
  }
  span.children = span.children.flatMap((node) => (isElement(node, kind) ? node.children : node))
  return settleChange(span, kind, ancestors, state)
}

/** Word places floating pictures with a table of empty cells. */
function picturesOfLayout(layout: Element, ancestors: readonly Parents[], state: State): Verdict {
  if (!layout.children.some((node) => isElement(node, 'table')) || hasInk(textOf(layout)))
    return undefined
  const pictures: Element[] = []
  walk(layout, (node) => {
    if (!isElement(node, 'img') && !(isElement(node, 'a') && node.properties.href)) return undefined
    pictures.push(node)
    return 'skip'
  })
  state.report('office-spacer-removed', layout, ancestors, {tag: 'table'})
  return pictures
}
