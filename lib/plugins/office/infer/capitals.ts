import {isSymbolFont} from '../inline/symbols.js'
import type {State} from '../state.js'
import {eachParent} from '../tree.js'

/** Writes in capitals what a style showed in them: `us` would no longer read as `US`. */
export function writeCapitals(state: State): void {
  eachParent(state, (parent, lineage) => {
    for (const node of parent.children) {
      const format = state.formats.get(node)
      if (node.type !== 'text' || !format?.capitals || isSymbolFont(format)) continue
      const actual = node.value
      // In small capitals only an abbreviation changes its meaning; a name or a title reads the same.
      const isAbbreviation = /^\s*[\p{Ll}.]{2,5}\s*$/u.test(actual) && parent.children.length > 1
      if (format.capitals === 'small' && !isAbbreviation) continue
      const hasDottedI = /^(?:tr|az)\b/i.test(format.language ?? '')
      node.value = hasDottedI ? actual.toLocaleUpperCase('tr') : actual.toUpperCase()
      if (node.value !== actual) state.report('office-capitals-written', node, lineage, {actual})
    }
  })
}
