import type {Element, Parents} from 'hast'
import {Cascade} from '../../../css/cascade.js'
import {PageCss} from '../../../css/page-css.js'
import type {View} from '../../../css/sheet.js'
import type {Declaration} from '../../../css/syntax.js'
import {wordsOf} from '../../../css/values.js'

export type Css = ReadonlyMap<string, string>

const wanted =
  /^(?:font(?:-family|-size|-style|-variant|-weight)?|border(?:-(?:top|right|bottom|left))?(?:-style|-width|-color)?|text-(?:align|indent|transform|decoration(?:-line)?)|margin(?:-left)?|background(?:-color)?|list-style(?:-type)?|color|vertical-align|display|visibility|direction|content|width|height|mso-.*)$/

const pointsPerUnit = new Map(
  Object.entries({pt: 1, px: 0.75, in: 72, cm: 72 / 2.54, mm: 7.2 / 2.54, pc: 12, em: 12})
)

const officeView: View = {
  read: (declaration) => (wanted.test(declaration.property) ? expand(declaration) : [])
}

/** The page's cascade, with the shorthands that matter here spelled out. */
export class OfficeStyles extends Cascade {
  /** Word's `@list` rules, by a name such as `l0:level1`. */
  readonly listLevels = new Map<string, Css>()
  /** The style that each of Word's named styles is based on, both in lower case. */
  private readonly parents = new Map<string, string>()

  constructor(page: PageCss) {
    super(page, officeView)
    for (const {prelude, declarations} of page.uses.flatMap(({sheet}) => sheet.blocks)) {
      const [keyword, ...name] = prelude.split(/\s+/)
      const css = new Map(declarations.map(({property, value}) => [property, value]))
      if (keyword === '@list') this.listLevels.set(name.join(' '), css)
      const [style, parent] = [wordStyle(css, 'name'), wordStyle(css, 'parent')]
      if (style && parent) this.parents.set(style, parent)
    }
  }

  /** The level of a paragraph in Word's outline: its own, or that of the heading it is based on. */
  outlineLevel(css: Css): number | undefined {
    const stated = css.get('mso-outline-level')
    if (stated) return /^[1-9]$/.test(stated) ? Number(stated) : undefined
    let style = wordStyle(css, 'parent')
    // Styles may be based on each other in a ring.
    for (let step = 0; style && step < 10; step++, style = this.parents.get(style)) {
      const level = /^heading ([1-9])$/.exec(style)?.[1]
      if (level) return Number(level)
    }
    return undefined
  }

  /** The parts of the `content` that the page's rules draw before or after an element. */
  generatedContent(element: Element, ancestors: readonly Parents[]): string[] {
    const declarations = this.matching(element, ancestors)
      .toSorted((left, right) => left.order - right.order)
      .flatMap((rule) => rule.declarations)
    return wordsOf(declarations.findLast(({property}) => property === 'content')?.value ?? '')
  }
}

/** Word lists a style's other names after `\,`. */
function wordStyle(css: Css, part: 'name' | 'parent'): string | undefined {
  return unquote(css.get(`mso-style-${part}`) ?? '')
    .split('\\,')[0]
    ?.toLowerCase()
}

const lineStyle = /^(?:solid|double|dotted|dashed|inset|outset|groove|ridge)$/
const noLine = /^(?:0[a-z]*|white|transparent|#f{3}|#f{6})$/
const sides = ['top', 'right', 'bottom', 'left']

/** The sides that have a line that can be seen. Not known if no border is named. */
export function borderedSides(css: Css): string[] | undefined {
  if (![...css.keys()].some((property) => property.startsWith('border'))) return undefined
  const wordsIn = (property: string): string[] => wordsOf(css.get(property)?.toLowerCase() ?? '')
  return sides.filter((side, index) => {
    const ofAll = ['style', 'width', 'color'].flatMap((part) => {
      const [top, right = top, bottom = top, left = right] = wordsIn(`border-${part}`)
      return [top, right, bottom, left][index] ?? []
    })
    const own = ['', '-style', '-width', '-color'].flatMap((part) =>
      wordsIn(`border-${side}${part}`)
    )
    const words = own.some((word) => lineStyle.test(word) || word === 'none')
      ? own
      : [...wordsIn('border'), ...ofAll, ...own]
    return words.some((word) => lineStyle.test(word)) && !words.some((word) => noLine.test(word))
  })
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
