import type {Element} from 'hast'
import {ownStyle} from '../../css/own-style.js'
import {nameSet} from '../../standard/elements.js'
import type {Hint, Translate} from './hint.js'
import {keyword} from './values.js'
import {byEachName} from '../../standard/name-tables.js'

const textLevel = nameSet(
  'a abbr b big br cite code em font i nobr s small span strike strong sub sup tt u'
)

/** Looking further than this for a block costs more than the two extra declarations. */
const longestSearch = 100

function holdsOnlyText(element: Element): boolean {
  const waiting = [element]
  for (let steps = 0, parent = waiting.pop(); parent; parent = waiting.pop()) {
    for (const child of parent.children) {
      if (++steps > longestSearch) return false
      if (child.type === 'text' || child.type === 'comment') continue
      if (child.type !== 'element' || !textLevel.has(child.tagName) || child.properties.className)
        return false
      if (ownStyle(child, 'display')) return false
      waiting.push(child)
    }
  }
  return true
}

/**
 * `<center>` and `align` also place the blocks and tables inside, which plain `text-align` does
 * not. Every engine has a prefixed value that does.
 */
export function alignContent(side: string, element: Element): Hint[] {
  const values = holdsOnlyText(element) ? [side] : [side, `-moz-${side}`, `-webkit-${side}`]
  return values.map((value) => ['text-align', value])
}

export const alignText: Translate = (text) => [
  [
    'text-align',
    text.toLowerCase() === 'middle'
      ? 'center'
      : keyword(text, 'left right center justify start end')
  ]
]

/** For `div`, `p` and the parts of a table. */
export const alignBlock: Translate = (text, element) => {
  const side = text.toLowerCase().replace(/^middle$/, 'center')
  if (side === 'absmiddle' && element.tagName.startsWith('t')) return [['text-align', 'center']]
  return /^(?:left|right|center)$/.test(side)
    ? alignContent(side, element)
    : alignText(text, element)
}

export const alignVertically: Translate = (text) => [
  ['vertical-align', keyword(text, 'top middle bottom baseline sub super text-top text-bottom')]
]

const embeddedPositions = byEachName({
  top: 'top',
  texttop: 'text-top',
  'absmiddle abscenter': 'middle',
  absbottom: 'bottom',
  bottom: 'baseline'
})

/** For pictures, frames and their like. */
export const alignEmbedded: Translate = (text) => {
  const value = text.toLowerCase()
  if (value === 'left' || value === 'right')
    return [
      ['float', value],
      ['vertical-align', 'top']
    ]
  if (value !== 'middle' && value !== 'center')
    return [['vertical-align', embeddedPositions.get(value)]]
  return ['middle', '-moz-middle-with-baseline', '-webkit-baseline-middle'].map((name) => [
    'vertical-align',
    name
  ])
}
