import type {Data, ElementContent, Node, Nodes} from 'hast'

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
