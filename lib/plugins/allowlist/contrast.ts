// Text and background colours come in pairs. Where the list keeps only one, white may end up on white.
import type {Element, Parents} from 'hast'
import {contrastRatio, readColor, type Rgb} from '../../css/colors.js'
import {ownStyle} from '../../css/own-style.js'
import {parseDeclarations, printDeclarations} from '../../css/syntax.js'
import type {Report} from '../../messages/reporter.js'
import {getAttribute, infoOf, keywordOf} from '../../standard/attributes.js'
import {isBlank} from '../../tree/nodes.js'

interface Kind {
  properties: string[]
  attributeOf: (tagName: string) => string
  usual: Rgb
}

const text: Kind = {
  properties: ['color'],
  attributeOf: (tagName) => (tagName === 'body' ? 'text' : 'color'),
  usual: [0, 0, 0]
}
const background: Kind = {
  properties: ['background', 'background-color', 'background-image'],
  attributeOf: () => 'bgcolor',
  usual: [255, 255, 255]
}

/** Below this contrast ratio, text is hard to make out. */
const leastContrast = 2.5

/** A colour that an element gives to all in it. */
interface Paint {
  element: Element
  /** Not set for a picture, or a value that is not read. */
  color: Rgb | undefined
  isKept: boolean
  outer: Paint | undefined
}

/** Follows a walk, and takes away a colour that is kept without the one that it was chosen for. */
export class ContrastKeeper {
  private readonly texts: (Paint | undefined)[] = []
  private readonly backgrounds: (Paint | undefined)[] = []

  /** `preview` gives what the list would leave of an element. */
  constructor(
    private readonly preview: (element: Element) => Element | undefined,
    private readonly report: Report
  ) {}

  enter(node: Parents, depth: number): void {
    this.texts[depth] = this.paintOf(node, text, this.texts[depth - 1])
    this.backgrounds[depth] = this.paintOf(node, background, this.backgrounds[depth - 1])
  }

  /** Call it for a parent that was entered at `depth`. */
  keepReadable({children}: Parents, depth: number, ancestors: readonly Parents[]): void {
    const ink = this.texts[depth]
    const ground = this.backgrounds[depth]
    const losesGround = ground?.isKept === false
    if (!losesGround && ink?.isKept !== false) return
    if (!children.some((child) => child.type === 'text' && !isBlank(child))) return
    for (;;) {
      const [shownInk, shownGround] = [nearestKept(ink), nearestKept(ground)]
      const culprit = losesGround ? (shownInk ?? shownGround) : (shownGround ?? shownInk)
      const first = shownInk ? shownInk.color : text.usual
      const second = shownGround ? shownGround.color : background.usual
      // A colour that is not known may be any.
      if (!culprit || (first && second && contrastRatio(first, second) >= leastContrast)) return
      this.remove(culprit, culprit === shownInk ? text : background, ancestors)
    }
  }

  private paintOf(node: Parents, kind: Kind, outer: Paint | undefined): Paint | undefined {
    const value = node.type === 'element' ? valueOf(node, kind) : undefined
    if (node.type !== 'element' || value === undefined) return outer
    const left = this.preview(node)
    const isKept = left !== undefined && valueOf(left, kind) !== undefined
    return {
      element: node,
      color: roughColor((isKept && valueOf(left, kind)) || value),
      isKept,
      outer
    }
  }

  private remove(paint: Paint, kind: Kind, ancestors: readonly Parents[]): void {
    const {element} = paint
    const {properties, tagName} = element
    const actual = valueOf(element, kind) ?? ''
    this.report('color-removed', {position: element.position}, ancestors, {actual, tag: tagName})
    paint.isKept = false
    delete properties[infoOf(kind.attributeOf(tagName)).property]
    const others = parseDeclarations(String(properties.style ?? '')).filter(
      ({property}) => !kind.properties.includes(property)
    )
    properties.style = printDeclarations(others) || undefined
  }
}

/** Only whether a colour is dark or light counts here, and the table of all names would weigh more than the rest. */
function roughColor(value: string): Rgb | undefined {
  if (
    /^(?:black|navy|maroon|blue|green|purple|red|teal|olive|gr[ae]y|brown|indigo|dark(?!gr[ae]y|khaki|orange|s[ae]|tu)\w+)$/.test(
      value
    )
  )
    return /^(?:red|gr[ae]y|olive|teal|green)$/.test(value) ? [118, 118, 118] : text.usual
  return /^(?:.*white|light\w+|pale\w+|yellow|silver|aqua|cyan|lime|ivory|snow|beige)$/.test(value)
    ? background.usual
    : readColor(value)
}

function nearestKept(paint: Paint | undefined): Paint | undefined {
  let kept = paint
  while (kept && !kept.isKept) kept = kept.outer
  // The next search from here need not go all the way again.
  if (paint && paint !== kept) paint.outer = kept
  return kept
}

function valueOf(element: Element, {properties, attributeOf}: Kind): string | undefined {
  const own = element.properties
  // Most elements have no colour.
  const attribute = attributeOf(element.tagName)
  if ((own.style ?? own[infoOf(attribute).property] ?? own.background) === undefined)
    return undefined
  const value =
    ownStyle(element, ...properties) ??
    (keywordOf(element, attribute).replace(/^[\da-f]{6}$/, '#$&') || undefined) ??
    (properties.length > 1 ? getAttribute(element, 'background') : undefined)
  return /^(?:none|transparent|inherit|initial|unset)$/.test(value ?? '') ? undefined : value
}
