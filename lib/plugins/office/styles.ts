import {tokenize, tokenTypes} from 'css-tree/tokenizer'
import type {Element, Root} from 'hast'
import {pageRules, PageStyles} from '../../css/page-styles.js'
import type {Declaration, StyleRule} from '../../css/syntax.js'

export type Css = ReadonlyMap<string, string>

const wanted =
  /^(?:font(?:-family|-size|-style|-weight)?|text-(?:align|indent|decoration(?:-line)?)|margin(?:-left)?|background(?:-color)?|list-style(?:-type)?|color|vertical-align|display|direction|content|width|height|mso-.*)$/

const pointsPerUnit = new Map(
  Object.entries({pt: 1, px: 0.75, in: 72, cm: 72 / 2.54, mm: 7.2 / 2.54, pc: 12, em: 12})
)

/** The page's cascade, with the shorthands that matter here spelled out. */
export class OfficeStyles extends PageStyles {
  /** Word's `@list` rules, by a name such as `l0:level1`. */
  readonly listLevels = new Map<string, Css>()
  private readonly expanded = new Map<readonly Declaration[], Declaration[]>()

  constructor(page: Root) {
    const rules = pageRules(page)
    super(rules.map(expandRule), (property) => wanted.test(property))
    for (const {prelude, declarations} of rules) {
      const [keyword, ...name] = prelude.split(/\s+/)
      if (keyword !== '@list') continue
      const css = new Map(declarations.map(({property, value}) => [property, value]))
      this.listLevels.set(name.join(' '), css)
    }
  }

  override inlineStyle(element: Element): readonly Declaration[] {
    const written = super.inlineStyle(element)
    if (written.length === 0) return written
    const declarations = this.expanded.get(written) ?? written.flatMap(expand)
    this.expanded.set(written, declarations)
    return declarations
  }

  /** A property of the element's own `style` attribute, in lower case. */
  own(element: Element, name: string): string | undefined {
    return this.inlineStyle(element)
      .findLast(({property}) => property === name)
      ?.value.toLowerCase()
  }
}

export function toPoints(length: string | undefined): number | undefined {
  if (length === undefined) return undefined
  const number = Number.parseFloat(length)
  const factor = number === 0 ? 1 : pointsPerUnit.get(length.slice(-2).toLowerCase())
  return factor === undefined || Number.isNaN(number) ? undefined : number * factor
}

export function unquote(text: string): string {
  return text.trim().replace(/^["']|["']$/g, '')
}

function expandRule(rule: StyleRule): StyleRule {
  return {...rule, declarations: rule.declarations.flatMap(expand)}
}

function expand(declaration: Declaration): Declaration[] {
  const longhands = longhandsOf(declaration)
  if (!longhands) return [declaration]
  return Object.entries(longhands).map(([property, value]) => ({...declaration, property, value}))
}

function longhandsOf({property, value}: Declaration): Record<string, string> | undefined {
  if (property === 'font') return fontLonghands(value)
  if (property === 'text-decoration-line') return {'text-decoration': value}
  if (property === 'list-style') return {'list-style-type': wordsOf(value)[0] ?? ''}
  if (property === 'background') return {'background-color': wordsOf(value)[0] ?? ''}
  if (property !== 'margin') return undefined
  const [top = '0', right = top, , left = right] = wordsOf(value)
  return {'margin-left': left}
}

/** `font` resets the weight and the slant that it does not name. */
function fontLonghands(value: string): Record<string, string> {
  const words = wordsOf(value)
  const sizeAt = words.findIndex((word) =>
    /^(?:[\d.]+[a-z%]|(?:x+-)?(?:small|large)(?!-)|medium)/i.test(word)
  )
  if (sizeAt === -1) return {}
  const before = words.slice(0, sizeAt).map((word) => word.toLowerCase())
  const familyAt = sizeAt + (words[sizeAt + 1] === '/' ? 3 : 1)
  return {
    'font-style': before.find((word) => word === 'italic' || word === 'oblique') ?? 'normal',
    'font-weight': before.find((word) => /^(?:bold|\d)/.test(word)) ?? 'normal',
    'font-size': words[sizeAt] ?? '',
    'font-family': words.slice(familyAt).join(' ').replaceAll(' ,', ',')
  }
}

/** The parts of a value. A function with its arguments is one. */
export function wordsOf(value: string): string[] {
  const words: string[] = []
  let depth = 0
  let start = 0
  tokenize(value, (type, from, to) => {
    if (depth === 0) start = from
    if (type === tokenTypes.Function) depth++
    else if (type === tokenTypes.RightParenthesis && depth > 0) depth--
    if (depth === 0 && type !== tokenTypes.WhiteSpace) words.push(value.slice(start, to))
  })
  return words
}
