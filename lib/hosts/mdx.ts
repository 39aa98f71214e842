import type {Element, Nodes, Root} from 'hast'
import {hastToReact} from 'property-information'
import {parseDeclarations} from '../css/syntax.js'
import type {Report} from '../messages/reporter.js'
import {addProperty, infoOf, listAttributes, type Info, type Space} from '../standard/attributes.js'
import {
  asJsxElement,
  isLiteral,
  noteOrigin,
  originOf,
  type JsxAttribute,
  type JsxElement
} from '../tree/mdx-nodes.js'
import {createElement} from '../tree/nodes.js'
import {rewrite} from '../tree/walk.js'
import {fingerprint} from '../tree/written-tags.js'
import {ComponentSlots} from './component-slots.js'
import {readStyleObject, styleObject, styleText, type LiteralStyle} from './mdx-style.js'

/**
 * Turns MDX's literal tags (`<font>`, `<o:p>`) into elements, for the passes. Gives a function that
 * turns them back.
 */
export function liftJsx(tree: Root): (report: Report) => void {
  const slots = new ComponentSlots()
  const styles = new Map<JsxElement, LiteralStyle>()
  rewrite(tree, (node, ancestors) => {
    const jsx = asJsxElement(node)
    if (!jsx?.name) return undefined
    if (!/^[a-z][^.]*$|:/.test(jsx.name)) return void slots.open(jsx)
    const element = createElement(jsx.name, {}, jsx.children)
    const space = spaceOf(element, ancestors)
    jsx.attributes = jsx.attributes.map((attribute) => {
      if (attribute.type !== 'mdxJsxAttribute' || attribute.name !== 'style') return attribute
      const style = readStyleObject(attribute)
      if (!style?.size) return attribute
      styles.set(jsx, style)
      return {...attribute, value: styleText(style)}
    })
    for (const {name, value} of jsx.attributes.filter(isLiteral)) {
      addProperty(element.properties, infoOf(name, space).attribute, value ?? '', space)
    }
    element.position = jsx.position
    element.data = jsx.data && {...jsx.data}
    noteOrigin(element, jsx)
    return [element]
  })
  return (report) => {
    rewrite(tree, (node, ancestors) =>
      node.type === 'element' ? lower(node, ancestors, styles, report) : undefined
    )
    slots.close(tree)
  }
}

function lower(
  element: Element,
  ancestors: readonly Nodes[],
  styles: ReadonlyMap<JsxElement, LiteralStyle>,
  report: Report
): Element[] | undefined {
  const origin = originOf(element)
  if (!origin) return undefined
  const {jsx, read} = origin
  const {style} = element.properties
  jsx.name = element.tagName
  jsx.children = element.children
  if (element.data) jsx.data = element.data
  if (typeof style === 'string' && hasImportant(style))
    report('style-left-as-text', element, ancestors, {attribute: 'style'})
  if (read !== fingerprint(element) || typeof style === 'string') {
    const space = spaceOf(element, ancestors)
    jsx.attributes = inWrittenOrder(
      jsx.attributes,
      toJsxAttributes(element, jsx, space, styles.get(jsx)),
      space
    )
  }
  return [jsx as unknown as Element]
}

/** In `<img {...rest} src="a" />` the later value wins, so each literal keeps its place. */
function inWrittenOrder(
  written: JsxElement['attributes'],
  literals: JsxAttribute[],
  space: Space
): JsxElement['attributes'] {
  const keyOf = ({name}: JsxAttribute): string => infoOf(name, space).attribute.toLowerCase()
  const unplaced = new Map(literals.map((literal) => [keyOf(literal), literal]))
  const placed = written.toReversed().flatMap((attribute) => {
    if (!isLiteral(attribute)) return [attribute]
    const literal = unplaced.get(keyOf(attribute))
    unplaced.delete(keyOf(attribute))
    return literal ? [{...attribute, ...literal}] : []
  })
  return [...placed.reverse(), ...unplaced.values()]
}

/** A style object has no way to say `!important`. */
function hasImportant(css: string): boolean {
  return parseDeclarations(css).some(({important}) => important)
}

function spaceOf(element: Element, ancestors: readonly Nodes[]): Space {
  const isSvg = (node: Nodes): boolean =>
    (node.type === 'element' ? node.tagName : asJsxElement(node)?.name) === 'svg'
  return isSvg(element) || ancestors.some(isSvg) ? 'svg' : 'html'
}

function toJsxAttributes(
  element: Element,
  written: JsxElement,
  space: Space,
  style: LiteralStyle | undefined
): JsxAttribute[] {
  return listAttributes(element, space).map(({info, value, text}) => {
    const name = jsxName(info, written)
    const plain = value === true ? null : text
    const isObject = name === 'style' && !hasImportant(text)
    return {type: 'mdxJsxAttribute', name, value: isObject ? styleObject(text, style) : plain}
  })
}

/**
 * React's spelling, unless that would break what the author wrote in a host that takes HTML's:
 * Astro knows `className` and can ignore case, but prints `htmlFor` and `strokeWidth` as they are.
 */
function jsxName({attribute, property, space}: Info, written: JsxElement): string {
  if (!space) return attribute
  const inReact = hastToReact[property] ?? property
  if (attribute === 'class' || inReact.toLowerCase() === attribute.toLowerCase()) return inReact
  const isWrittenAsHtml = written.attributes.filter(isLiteral).some(({name}) => name === attribute)
  return isWrittenAsHtml ? attribute : inReact
}
