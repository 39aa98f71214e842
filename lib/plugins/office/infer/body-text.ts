import {isBlock} from '../../../tree/blocks.js'
import {isElement} from '../../../tree/nodes.js'
import {walk} from '../../../tree/walk.js'
import {defaultSize} from '../inline/format.js'
import {readsAsProse} from './prose.js'
import type {State} from '../state.js'
import {commonest, lookOf, type Look} from './look.js'

/** How the document's ordinary text looks. Every other sign is judged against this. */
export interface BodyText extends Pick<Look, 'size' | 'color' | 'isBold'> {
  isMonospaced: boolean
}

export function measureBodyText(state: State): BodyText {
  const looks: Look[] = []
  walk(state.tree, (node) => {
    if (state.opaque.has(node)) return 'skip'
    if (!isElement(node) || !/^(?:p|li|td|dd|body)$/.test(node.tagName)) return undefined
    const own = {...node, children: node.children.filter((child) => !isBlock(child))}
    looks.push(lookOf(own, state))
    return undefined
  })
  // Listings and tables may outweigh the prose, so sentences decide where there are any.
  const sentences = looks.filter(({text}) => readsAsProse(text))
  const most = <Value>(sample: Look[], read: (look: Look) => Value): Value | undefined =>
    commonest(sample.map((look) => [read(look), look.text.length]))
  const isMonospaced = ({monospaced}: Look): boolean => monospaced > 0.9
  const isTypewritten =
    sentences.length > 0
      ? most(sentences, isMonospaced) === true
      : looks.every((look) => !look.text || isMonospaced(look))
  const sample = (sentences.length > 0 ? sentences : looks).filter(
    (look) => isTypewritten || !isMonospaced(look)
  )
  return {
    size: largestCommonSize(sample) ?? most(sample, ({size}) => size) ?? defaultSize,
    color: most(sample, ({color}) => color),
    isBold: most(sample, ({isBold}) => isBold) ?? false,
    isMonospaced: isTypewritten
  }
}

/** Prose is often set in two sizes, such as the text and its references. A heading exceeds both. */
function largestCommonSize(sample: readonly Look[]): number | undefined {
  const prose = sample.filter(({text}) => text.length > 60)
  const lengths = new Map<number, number>()
  for (const {size, text} of prose) lengths.set(size, (lengths.get(size) ?? 0) + text.length)
  const total = prose.reduce((sum, {text}) => sum + text.length, 0)
  return [...lengths]
    .sort(([left], [right]) => right - left)
    .find(([, length]) => length >= total / 4)?.[0]
}
