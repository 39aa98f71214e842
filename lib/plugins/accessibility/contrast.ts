import type {Element, Parents} from 'hast'
import {Cascade, viewOf} from '../../css/cascade.js'
import type {PageCss} from '../../css/page-css.js'
import {legacyColor} from '../../standard/colors.js'
import {nameSet} from '../../standard/elements.js'
import type {MessageArguments} from '../../messages/types.js'
import {attribute, has, isOpaque, type Audit} from './audit.js'
import {contrastRatio, readColor, toHex, type Rgb} from './colors.js'

/** How the text in an element is drawn. A colour that the page does not settle is left out. */
interface Paint {
  color?: Rgb
  background?: Rgb
  mayBeLarge?: boolean
  /** The element that set the later of the two colours. */
  setter?: Element
}

const paintView = viewOf(
  /^(?:color|background(?:-color|-image)?|font(?:-size)?|position|text-shadow)$/
)
const withBgcolor = nameSet('body table thead tbody tfoot tr td th marquee')
/** The browser gives these colours of their own. */
const selfColored = nameSet('button input select textarea mark dialog svg title')

/** Checks the contrast of text whose colour and background the page both gives. */
export class ContrastCheck {
  private readonly paints: Paint[] = []
  private readonly faults = new Map<Element, MessageArguments>()
  private readonly styles: Cascade
  private linkColor: string | undefined
  private readonly hasUnreadSheet: boolean

  constructor(
    css: PageCss,
    private readonly audit: Audit
  ) {
    this.styles = new Cascade(css, paintView)
    this.hasUnreadSheet = css.hasUnread
  }

  /** For a node that may draw its content in any way. */
  reset(depth: number): void {
    this.paints[depth] = {}
  }

  enter(element: Element, ancestors: readonly Parents[]): void {
    const {tagName} = element
    const depth = ancestors.length
    if (tagName === 'body') this.linkColor = legacyColor(attribute(element, 'link'))
    const isUncertain = this.styles
      .matching(element, ancestors)
      .some((rule) => !rule.isCertain && !rule.pseudoElement)
    if (isUncertain || isOpaque(element)) return this.reset(depth)

    // A sheet that is not in sight may overrule all but the element's own `style`.
    const css = this.hasUnreadSheet
      ? new Map(this.styles.inlineStyle(element).map(({property, value}) => [property, value]))
      : this.styles.cascade(element, ancestors)
    const outer = this.paints[depth - 1]
    const inherits =
      !this.hasUnreadSheet &&
      !selfColored.has(tagName) &&
      !/absolute|fixed/.test(css.get('position') ?? '')
    const paint: Paint = inherits ? {...outer} : {}
    const color = css.get('color') ?? this.colorAttribute(element)
    const background =
      css.get('background-color') ?? css.get('background') ?? this.backgroundAttribute(element)
    if (color !== undefined) Object.assign(paint, {color: readColor(color), setter: element})
    if (background !== undefined && !/^(?:transparent|none)$/i.test(background))
      Object.assign(paint, {background: readColor(background), setter: element})
    if (css.has('background-image') || css.has('text-shadow') || has(element, 'background'))
      paint.background = undefined
    paint.mayBeLarge = mayBeLarge(element, css) ?? outer?.mayBeLarge
    this.paints[depth] = paint
  }

  /** Call for text that is not blank. */
  text(ancestors: readonly Parents[]): void {
    const {color, background, mayBeLarge, setter} = this.paints[ancestors.length - 1] ?? {}
    if (!color || !background || !setter || this.faults.has(setter)) return
    const isEnhanced = this.audit.level >= 3
    const [large, normal] = isEnhanced ? [4.5, 7] : [3, 4.5]
    const expected = mayBeLarge ? large : normal
    const ratio = contrastRatio(color, background)
    if (ratio >= expected) return
    this.faults.set(setter, {
      color: toHex(color),
      background: toHex(background),
      actual: Math.floor(ratio * 10) / 10,
      expected,
      criterion: isEnhanced ? '1.4.6' : '1.4.3'
    })
  }

  exit(element: Element, ancestors: readonly Parents[]): void {
    const args = this.faults.get(element)
    if (args) this.audit.advise('low-contrast', element, ancestors, args)
  }

  private colorAttribute(element: Element): string | undefined {
    if (this.hasUnreadSheet) return undefined
    const {tagName} = element
    if (tagName === 'a' && has(element, 'href')) return this.linkColor ?? ''
    if (tagName !== 'font' && tagName !== 'body') return undefined
    return legacyColor(attribute(element, tagName === 'font' ? 'color' : 'text'))
  }

  private backgroundAttribute(element: Element): string | undefined {
    if (this.hasUnreadSheet || !withBgcolor.has(element.tagName)) return undefined
    return legacyColor(attribute(element, 'bgcolor'))
  }
}

/** Large text starts at 14 points if it is bold. `undefined` if the element leaves the size alone. */
function mayBeLarge(element: Element, css: Map<string, string>): boolean | undefined {
  const size = css.get('font-size') ?? css.get('font')
  if (size !== undefined) {
    const [, amount, unit] = /^([\d.]+)(px|pt)$/.exec(size) ?? []
    return !unit || Number(amount) >= (unit === 'pt' ? 14 : 18.66)
  }
  if (element.tagName === 'font' && has(element, 'size'))
    return /^(?:[5-7]|\+[2-7])/.test(attribute(element, 'size'))
  return /^(?:h[1-3]|big)$/.test(element.tagName) || undefined
}
