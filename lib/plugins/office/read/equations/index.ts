import type {Element, Nodes} from 'hast'
import {createElement, isElement} from '../../../../tree/nodes.js'
import {walk} from '../../../../tree/walk.js'
import type {State} from '../../state.js'
import {rewriteElements} from '../../tree.js'
import {readPart, type Part} from './parts.js'
import {convertPart} from './structures.js'

/** Turns Word's equations (OMML) into MathML. */
export function convertEquations(state: State): void {
  const displayed = new Set<Nodes>()
  rewriteElements(state, (element, ancestors) => {
    const tag = element.tagName.toLowerCase()
    if (tag === 'm:omathpara') {
      walk(element, (node) => {
        if (!isElement(node) || !/^m:omath(?:para)?$/i.test(node.tagName)) return undefined
        displayed.add(node)
        return 'skip'
      })
      return 'unwrap'
    }
    if (tag !== 'm:omath') return undefined
    state.report('office-drawing-recovered', element, ancestors, {expected: '`<math>`'})
    const content = toMathMl(element)
    if (content.length === 0) return 'remove'
    const math = createElement('math', displayed.has(element) ? {display: 'block'} : {}, content)
    math.position = element.position
    state.opaque.add(math)
    return [math]
  })
}

/** Works from the inside out. Word's `span` and `i` between the equation's own tags are passed through. */
function toMathMl(equation: Element): Element[] {
  const open: Part[][] = [[]]
  const isOmml = (node: Nodes): node is Element => isElement(node) && /^m:/i.test(node.tagName)
  walk(
    equation,
    (node) => {
      if (isOmml(node)) open.push([])
    },
    (node, ancestors) => {
      if (!isOmml(node)) return
      const part = readPart(node, open.pop() ?? [], ancestors)
      open.at(-1)?.push({...part, content: convertPart(part)})
    }
  )
  return open.flat().flatMap(({content}) => content)
}
