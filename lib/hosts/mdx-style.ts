// React takes `style` as an object, and throws on a string. Passes read and write CSS text.
import {parseDeclarations} from '../css/syntax.js'
import type {JsxAttribute} from '../tree/mdx-nodes.js'

/** As much of ESTree as an object of literals needs. */
interface Syntax {
  type: string
  value?: unknown
  name?: string
  computed?: boolean
  operator?: string
  key?: Syntax
  argument?: Syntax
  expression?: Syntax
  body?: Syntax[]
  properties?: Syntax[]
}

/** By CSS property, each value as text and as the author gave it. */
export type LiteralStyle = Map<string, {text: string; value: string | number}>

/** React adds `px` to other numbers. */
const withoutUnit = /^(?:--|(?:line-height|font-weight|opacity|z-index|order|zoom)$|flex(?!-basis))/

/** Reads `style={{whiteSpace: 'pre'}}`. Gives `undefined` if any of it is only known when the page runs. */
export function readStyleObject({value}: JsxAttribute): LiteralStyle | undefined {
  const program =
    typeof value === 'object' ? (value?.data?.estree as Syntax | undefined) : undefined
  const object = program?.body?.[0]?.expression
  if (object?.type !== 'ObjectExpression') return undefined
  const style: LiteralStyle = new Map()
  for (const {computed, key, value: syntax} of object.properties ?? []) {
    const name = computed ? undefined : (key?.name ?? key?.value)
    const given = literalOf(syntax as Syntax | undefined)
    if (typeof name !== 'string' || given === undefined) return undefined
    const property = cssProperty(name)
    const hasUnit = typeof given === 'number' && given !== 0 && !withoutUnit.test(property)
    const text = hasUnit ? `${given}px` : String(given)
    // A value such as `red; top: 0` or `url(` would not stay one value in CSS text.
    const [read, next] = parseDeclarations(`${property}:${text};a:b`)
    if (read?.property !== property || read.value !== text || next?.property !== 'a')
      return undefined
    style.set(property, {text, value: given})
  }
  return style
}

function literalOf(syntax: Syntax | undefined): string | number | undefined {
  const {type, value, operator, argument} = syntax ?? {}
  if (type === 'UnaryExpression' && operator === '-' && typeof argument?.value === 'number')
    return -argument.value
  return type === 'Literal' && (typeof value === 'string' || typeof value === 'number')
    ? value
    : undefined
}

export function styleText(style: LiteralStyle): string {
  return Array.from(style, ([property, {text}]) => `${property}: ${text}`).join('; ')
}

/** The object for some CSS. A value that is still that of `written` stays as it was given. */
export function styleObject(css: string, written: LiteralStyle | undefined): JsxAttribute['value'] {
  const entries = new Map(
    parseDeclarations(css).map(({property, value}) => {
      const own = written?.get(property)
      return [reactProperty(property), own?.text === value ? own.value : value]
    })
  )
  const literal = (value: string | number): Syntax =>
    typeof value === 'number' && value < 0
      ? ({
          type: 'UnaryExpression',
          operator: '-',
          prefix: true,
          argument: literal(-value)
        } as Syntax)
      : {type: 'Literal', value}
  const properties = [...entries].map(([key, value]) => ({
    type: 'Property',
    kind: 'init',
    method: false,
    shorthand: false,
    computed: false,
    key: literal(key),
    value: literal(value)
  }))
  const statement = {
    type: 'ExpressionStatement',
    expression: {type: 'ObjectExpression', properties}
  }
  return {
    type: 'mdxJsxAttributeValueExpression',
    value: JSON.stringify(Object.fromEntries(entries)),
    data: {estree: {type: 'Program', sourceType: 'module', body: [statement]}}
  }
}

function reactProperty(property: string): string {
  if (property.startsWith('--')) return property
  return property
    .replace(/^-ms-/, 'ms-')
    .replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())
}

function cssProperty(name: string): string {
  if (name.startsWith('--')) return name
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`).replace(/^ms-/, '-ms-')
}
