import type {MatchedRule} from '../../css/ranking.js'
import type {Declaration} from '../../css/syntax.js'

/** Whether setting `outer` also sets `inner`, as `border` does `border-top-width`. */
function covers(outer: string, inner: string): boolean {
  if (outer === inner || outer === 'all') return true
  if (/^border-(?:spacing|collapse)$/.test(inner)) return false
  return (
    inner.startsWith(`${outer}-`) || inner.replace(/-(?:top|right|bottom|left)-/, '-') === outer
  )
}

/**
 * A `style` attribute beats the page's rules, which beat the markup that it replaces. So what a rule
 * overrides is left out. Gives `undefined` where a rule does so only in part, or only at times.
 */
export function belowAuthorRules(
  declarations: Declaration[],
  rules: readonly MatchedRule[]
): Declaration[] | undefined {
  const result: Declaration[] = []
  for (const declaration of declarations) {
    const {property} = declaration
    const family = property.split('-', 1)[0]
    const rivals = rules
      .filter(({pseudoElement}) => !pseudoElement)
      .flatMap(({declarations: own, isCertain}) =>
        own.map((other) => ({name: other.property, isCertain}))
      )
    if (rivals.some(({name, isCertain}) => isCertain && covers(name, property))) continue
    const overlaps = ({name}: {name: string}): boolean =>
      covers(name, property) ||
      covers(property, name) ||
      (family === 'border' && /^border-(?:top|right|bottom|left)$/.test(name))
    if (rivals.some(overlaps)) return undefined
    result.push(declaration)
  }
  return result
}
