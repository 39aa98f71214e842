import {isBlock} from '../../../tree/blocks.js'
import {isElement} from '../../../tree/nodes.js'
import {defaultSize} from '../inline/format.js'
import type {State} from '../state.js'
import {eachParent} from '../tree.js'
import {commonest, lookOf, type Look} from './look.js'
import {readsAsProse} from './prose.js'

/** How the document's ordinary text looks. Every other look is judged against this. */
export type BodyText = Partial<Look> & {size: number; isMonospaced: boolean}

export function measureBodyText(state: State): BodyText {
  const looks: Look[] = []
  eachParent(state, (block) => {
    if (isElement(block) && /^(?:p|li|td|dd|body)$/.test(block.tagName))
      looks.push(
        lookOf({...block, children: block.children.filter((node) => !isBlock(node))}, state)
      )
  })
  // Listings and tables may outweigh the prose, so sentences decide where there are any.
  const sentences = looks.filter(({text}) => readsAsProse(text))
  const proportional = looks.filter(({text, monospaced}) => text && monospaced <= 0.9)
  const sample = [sentences, proportional].find(({length}) => length > 0) ?? looks
  const most = <Value>(read: (look: Look) => Value): Value | undefined =>
    commonest(sample.map((look) => [read(look), look.text.length]))
  return {
    font: most(({font}) => font),
    size: most(({size}) => size) ?? defaultSize,
    color: most(({color}) => color),
    isBold: most(({isBold}) => isBold),
    isInCapitals: most(({isInCapitals}) => isInCapitals),
    isMonospaced: most(({monospaced}) => monospaced > 0.9) ?? false
  }
}
