import type {Data, Element, ElementContent, Node, Nodes} from 'hast'
import {fingerprint} from './written-tags.js'

// MDX's nodes, as far as they matter here. Declared, not imported, so that users need no MDX types.

export interface JsxAttribute extends Node {
  type: 'mdxJsxAttribute'
  name: string
  value?:
    | string
    | null
    | {type: 'mdxJsxAttributeValueExpression'; value: string; data?: Data & {estree?: unknown}}
}

export interface JsxSpread extends Node {
  type: 'mdxJsxExpressionAttribute'
  value: string
}

export interface JsxElement extends Node {
  type: 'mdxJsxFlowElement' | 'mdxJsxTextElement'
  name: string | null
  attributes: (JsxAttribute | JsxSpread)[]
  children: ElementContent[]
}

export function asJsxElement(node: Nodes): JsxElement | undefined {
  return /^mdxJsx(?:Flow|Text)Element$/.test(node.type)
    ? (node as unknown as JsxElement)
    : undefined
}

/** `{…}`, `import` and `export`. */
export function isMdxCode(node: Nodes): boolean {
  return /^mdx(?:jsEsm|FlowExpression|TextExpression)$/.test(node.type)
}

export function isLiteral(
  attribute: JsxAttribute | JsxSpread
): attribute is JsxAttribute & {value?: string | null} {
  return (
    attribute.type === 'mdxJsxAttribute' &&
    (typeof attribute.value !== 'object' || attribute.value === null)
  )
}

/** The literal tag of MDX that an element stands for while the passes run. */
interface Origin {
  jsx: JsxElement
  /** The properties that the element started with, to tell whether a pass changed them. */
  read: string
}

/** Most programs never see MDX, and are spared a look-up for each element. */
let origins: WeakMap<Element, Origin> | undefined

export function noteOrigin(element: Element, jsx: JsxElement): void {
  origins ??= new WeakMap()
  origins.set(element, {jsx, read: fingerprint(element)})
}

export function originOf(element: Element): Origin | undefined {
  return origins?.get(element)
}

/** The JSX that an element stands for. Its attributes that are expressions are only there. */
export function jsxOf(element: Element): JsxElement | undefined {
  return originOf(element)?.jsx
}

/** Whether an element has attributes whose values are only known when the page runs. */
export function hasExpressions(element: Element): boolean {
  return jsxOf(element)?.attributes.some((attribute) => !isLiteral(attribute)) ?? false
}

/** Whether code may give an element one of these attributes, by React's names: `style={look}`, `{...rest}`. */
export function mayGetFromCode(element: Element, names: RegExp): boolean {
  const jsx = jsxOf(element)
  return (
    jsx !== undefined &&
    jsx.attributes.some(
      (attribute) =>
        attribute.type !== 'mdxJsxAttribute' ||
        (names.test(attribute.name) && !isLiteral(attribute))
    )
  )
}
