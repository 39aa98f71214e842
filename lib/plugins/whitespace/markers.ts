// A marker that stands inside the line is followed at once by the item's text. The usual ones end in
// a space, which takes in any whitespace after it. After `::marker {content: "+"}` that would show.
import type {Element, Parents} from 'hast'
import type {MatchedRule} from '../../css/ranking.js'
import type {Declaration} from '../../css/syntax.js'
import {isElement} from '../../tree/nodes.js'

/** Both are inherited. A rule that takes one back is not relied on. */
const mayBeInside = 1
const mayLackSpace = 2
export const allMarkerTraits = mayBeInside | mayLackSpace

const endsInSpace =
  /^(?:none|outside|inside|inherit|initial|unset|revert|disc|circle|square|decimal(?:-leading-zero)?|(?:lower|upper)-(?:alpha|latin|roman|greek)|disclosure-\w+)$/i

export function markerTraitsOf({property, value}: Declaration): number {
  if (!property.startsWith('list-style')) return 0
  const isUsual = value.split(/\s+/).every((word) => endsInSpace.test(word))
  return (/inside|var\(/i.test(value) ? mayBeInside : 0) | (isUsual ? 0 : mayLackSpace)
}

/** The traits that an element's own rules give to it and to all in it. */
export function markerTraitsIn(rules: readonly MatchedRule[]): number {
  let traits = 0
  for (const {declarations, pseudoElement} of rules) {
    for (const declaration of declarations) {
      if (!pseudoElement) traits |= markerTraitsOf(declaration)
      else if (pseudoElement === 'marker' && declaration.property === 'content')
        traits |= mayLackSpace
    }
  }
  return traits
}

/** The traits that browsers give: a `summary`, and in quirks mode an `li` without a list, has its marker inside. */
export function usualMarkerTraits({tagName}: Element, ancestors: readonly Parents[]): number {
  if (tagName !== 'li') return tagName === 'summary' ? mayBeInside : 0
  const parent = ancestors.at(-1)
  return isElement(parent) && /^(?:ul|ol|menu|dir)$/.test(parent.tagName) ? 0 : mayBeInside
}
