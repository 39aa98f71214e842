import colorNames from 'color-name'
import type {Element} from 'hast'
import {Cascade, viewOf} from '../../css/cascade.js'
import {hasAttribute} from '../../standard/attributes.js'
import {legacyColor} from '../../standard/colors.js'
import {nameSet} from '../../standard/elements.js'
import {isDynamic} from '../../tree/dynamic.js'
import {check, type Visit} from '../check.js'
import {advisesAt, type Page} from '../page.js'
import {warning} from '../texts.js'
import {contrastRatio, readColor, toHex, type Rgb} from '../../css/colors.js'
import {winners} from '../../css/ranking.js'
import {usesVariable} from '../../css/variables.js'
import {advice, trimmedText} from './semantics.js'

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

/** `paints` are those of the open elements, by depth. */
function startPainting({css}: Page): {styles: Cascade; paints: Paint[]} {
  return {styles: new Cascade(css(), paintView), paints: []}
}

/** The contrast of text whose colour and background the page both gives. */
export const contrastAdvice = check({
  ...advice,
  rules: {
    'low-contrast': warning(
      '{color} on {background} has a contrast of {actual}:1; choose colours with at least {expected}:1 (WCAG {criterion})',
      '{color} sur {background} a un contraste de {actual}:1 ; choisissez des couleurs d’au moins {expected}:1 (WCAG {criterion})',
      'COLOR_CONTRAST_TEXT',
      'COLOR_CONTRAST_LINK'
    )
  },
  when: advisesAt(2),
  evenIfDynamic: true,
  element(element, visit) {
    const {styles, paints} = visit.once(startPainting)
    const depth = visit.ancestors.length
    paints[depth] = paintOf(element, paints[depth - 1], styles, visit)
  },
  // A component may draw its content in any way.
  node(_, {ancestors, once}) {
    once(startPainting).paints[ancestors.length] = {}
  },
  text(node, {page, ancestors, once, isRepeated, report}) {
    const {paints} = once(startPainting)
    const {color, background, mayBeLarge, setter} = paints[ancestors.length - 1] ?? {}
    if (!color || !background || !setter || !/\S/.test(node.value)) return
    const isEnhanced = advisesAt(3)(page)
    const [large, normal] = isEnhanced ? [4.5, 7] : [3, 4.5]
    const expected = mayBeLarge ? large : normal
    const ratio = contrastRatio(color, background)
    if (ratio >= expected || isRepeated(setter)) return
    report('low-contrast', setter, {
      color: toHex(color),
      background: toHex(background),
      actual: Math.floor(ratio * 10) / 10,
      expected,
      criterion: isEnhanced ? '1.4.6' : '1.4.3'
    })
  }
})

function paintOf(
  element: Element,
  outer: Paint | undefined,
  styles: Cascade,
  {page, ancestors}: Visit
): Paint {
  const rules = styles
    .applying(element, ancestors)
    .filter(({needsReader, pseudoElement}) => !needsReader && !pseudoElement)
  if (rules.some(({isCertain}) => !isCertain) || isDynamic(element)) return {}
  // A sheet that is not in sight may overrule all but the element's own `style`.
  const {hasUnread} = styles.css
  const css = hasUnread
    ? new Map(styles.inlineStyle(element).map(({property, value}) => [property, value]))
    : winners(rules)
  for (const [property, value] of css) {
    if (!usesVariable(value)) continue
    const [first, other] = new Set(styles.possibleValues(property, rules, element, ancestors))
    if (first && !other && !hasUnread) css.set(property, first)
  }
  const inherits =
    !hasUnread &&
    !selfColored.has(element.tagName) &&
    !/absolute|fixed/.test(css.get('position') ?? '')
  const paint: Paint = inherits ? {...outer} : {}
  const color = css.get('color') ?? (hasUnread ? undefined : colorAttribute(element, page))
  const bgcolor =
    !hasUnread && withBgcolor.has(element.tagName)
      ? legacyColor(trimmedText(element, 'bgcolor'))
      : undefined
  const background = css.get('background-color') ?? css.get('background') ?? bgcolor
  if (color !== undefined) Object.assign(paint, {color: readAnyColor(color), setter: element})
  if (background !== undefined && !/^(?:transparent|none)$/i.test(background))
    Object.assign(paint, {background: readAnyColor(background), setter: element})
  if (css.has('background-image') || css.has('text-shadow') || hasAttribute(element, 'background'))
    paint.background = undefined
  paint.mayBeLarge = mayBeLarge(element, css) ?? outer?.mayBeLarge
  return paint
}

function colorAttribute(element: Element, {body}: Page): string | undefined {
  const {tagName} = element
  if (tagName === 'a' && hasAttribute(element, 'href'))
    return (body && legacyColor(trimmedText(body, 'link'))) ?? ''
  if (tagName !== 'font' && tagName !== 'body') return undefined
  return legacyColor(trimmedText(element, tagName === 'font' ? 'color' : 'text'))
}

/** Large text starts at 14 points if it is bold. `undefined` if the element leaves the size alone. */
function mayBeLarge(element: Element, css: Map<string, string>): boolean | undefined {
  const size = css.get('font-size') ?? css.get('font')
  if (size !== undefined) {
    const [, amount, unit] = /^([\d.]+)(px|pt)$/.exec(size) ?? []
    return !unit || Number(amount) >= (unit === 'pt' ? 14 : 18.66)
  }
  if (element.tagName === 'font' && hasAttribute(element, 'size'))
    return /^(?:[5-7]|\+[2-7])/.test(trimmedText(element, 'size'))
  return /^(?:h[1-3]|big)$/.test(element.tagName) || undefined
}

function readAnyColor(css: string | undefined): Rgb | undefined {
  return readColor(css, colorNames)
}
