import type {Element, Parents} from 'hast'
import type {Cascade} from '../../css/cascade.js'
import type {MatchedRule} from '../../css/ranking.js'
import {usesVariable} from '../../css/variables.js'
import {keywordOf} from '../../standard/attributes.js'
import type {TagKind} from '../../standard/declared-tags.js'
import {
  foreignRoots,
  nameSet,
  preformattedElements,
  rawTextElements
} from '../../standard/elements.js'
import {mayGetFromCode} from '../../tree/mdx-nodes.js'
import {isElement} from '../../tree/nodes.js'
import {displayFor, keepsWhitespace, usualDisplay, type Display} from './display.js'
import {allMarkerTraits, markerTraitsIn, usualMarkerTraits} from './markers.js'
import {mayBeMadeInline, mayBeMadePreformatted} from './unseen-css.js'
import {onceByName} from '../../standard/name-tables.js'

/**
 * What whitespace beside an edge does. At a `boundary` of a line it is dropped. Beside `ink` it
 * shows. What is `clear` takes no room in the line, so it depends on what lies beyond.
 */
export type Edge = 'boundary' | 'ink' | 'clear'

/** How an element takes part in layout, under every style that may apply to it. */
export interface Box {
  outside: Edge
  insideStart: Edge
  insideEnd: Edge
  /** People expect it on a line of its own. */
  wantsLine: boolean
  /** Whitespace in it is kept, or is not HTML's to change. */
  isVerbatim: boolean
  /** Its children are blocks, whatever their own display: a flex or grid container, or the head. */
  makesBlocks: boolean
  /** Its children are SVG. */
  isSvg: boolean
  /** What is known of the markers of list items, here and below. */
  markerTraits?: number
}

/** What is known of an element's style, or has to be allowed for. */
interface Style {
  displays: Set<Display>
  isVerbatim: boolean
  isOutOfFlow: boolean
  hasBefore: boolean
  hasAfter: boolean
  mayBeListItem: boolean
}

const inBlockWrappers = nameSet('source track')

/** In these, text is not drawn, so neither is whitespace. */
const svgContainers = nameSet(
  'svg g a defs symbol switch clipPath mask pattern marker linearGradient radialGradient filter feMerge feComponentTransfer'
)

export const svgContainerBox: Box = {
  outside: 'boundary',
  insideStart: 'boundary',
  insideEnd: 'boundary',
  wantsLine: true,
  isVerbatim: false,
  makesBlocks: true,
  isSvg: true
}
const svgLeafBox: Box = {...svgContainerBox, isVerbatim: true}
const labelBox: Box = {...svgLeafBox, makesBlocks: false, isSvg: false}
/** Its CSS cannot be read: a shadow tree has its own, and MDX's `style={look}` is code. */
const unknownBox: Box = {...labelBox, outside: 'ink', wantsLine: false}

const styleProperty = /^style$/

/** These put their content in an inner box, whatever their own display. */
const withInnerBox = nameSet('details marquee')

function isLabelWithMarkup({tagName, children}: Element, ancestors: readonly Parents[]): boolean {
  const isLabel =
    tagName === 'option' || (tagName === 'legend' && isElement(ancestors.at(-1), 'optgroup'))
  return isLabel && children.some((child) => isElement(child))
}

/** The boxes so far for one kind of element, filed by the rules that apply, one rule to a level. */
interface KnownBoxes {
  /** By the bits of what else a box depends on. */
  boxes: (Box | undefined)[]
  byRule: WeakMap<MatchedRule, KnownBoxes> | undefined
}

/** They serve every page, as the pages of a site have the same rules. */
const knownByTag = onceByName((): KnownBoxes => ({boxes: [], byRule: undefined}))

function knownWith(outer: KnownBoxes, rule: MatchedRule): KnownBoxes {
  let known = (outer.byRule ??= new WeakMap()).get(rule)
  if (!known) outer.byRule.set(rule, (known = {boxes: [], byRule: undefined}))
  return known
}

/** A variable may have another value on each element. */
function usesVariables({declarations}: MatchedRule): boolean {
  return declarations.some(({value}) => usesVariable(value))
}

/** Works out boxes from the browser's defaults, the user's declared tags and the page's CSS. */
export class Boxes {
  private readonly hasUnread: boolean

  constructor(
    private readonly cascade: Cascade,
    private readonly kindOf: (tagName: string) => TagKind | undefined,
    private readonly indentsSvg: boolean,
    /** Another file may link the sheets. */
    private readonly isTemplate: boolean
  ) {
    this.hasUnread = cascade.css.hasUnread
  }

  of(element: Element, ancestors: readonly Parents[], parent: Box | undefined): Box {
    const {tagName, properties} = element
    if (parent?.isSvg) return svgContainers.has(tagName) ? svgContainerBox : svgLeafBox
    // A select shows the text of `<option><div>a</div><div>b</div>` run together, spaces and all.
    if (isLabelWithMarkup(element, ancestors)) return labelBox
    const {shadowHosts} = this.cascade.css
    if (
      (shadowHosts.size > 0 && shadowHosts.has(element)) ||
      mayGetFromCode(element, styleProperty)
    )
      return unknownBox
    const rules = this.cascade.applying(element, ancestors)
    let isOutOfFlow = false
    let keepsSpace = false
    for (const name in properties) {
      if (name === 'hidden' || name === 'popover') isOutOfFlow ||= properties[name] !== undefined
      else if (name === 'align')
        isOutOfFlow ||= tagName === 'table' && /^(?:left|right)$/i.test(String(properties.align))
      else if (name === 'className')
        keepsSpace ||= (this.hasUnread || this.isTemplate) && mayBeMadePreformatted(element)
      else if (name === 'contentEditable')
        keepsSpace ||= keywordOf(element, 'contenteditable') === 'plaintext-only'
    }
    const isItem = parent?.makesBlocks ?? false
    const kind = this.kindOf(tagName)
    let known = knownByTag(kind ? `${tagName} ${kind}` : tagName)
    for (let index = 0; index < rules.length; index++)
      known = knownWith(known, rules[index] as MatchedRule)
    const givenTraits = (parent?.markerTraits ?? 0) | usualMarkerTraits(element, ancestors)
    const variant =
      (isItem ? 1 : 0) |
      (isOutOfFlow ? 2 : 0) |
      (keepsSpace ? 4 : 0) |
      (this.hasUnread ? 8 : 0) |
      (this.indentsSvg ? 16 : 0) |
      (givenTraits << 5)
    let box = known.boxes[variant]
    if (box) return box

    const usual = usualDisplay(tagName, kind)
    const style = this.styleOf(element, ancestors, rules, usual)
    style.isOutOfFlow ||= isOutOfFlow
    style.isVerbatim ||= keepsSpace
    const markerTraits = givenTraits | markerTraitsIn(rules)
    style.hasBefore ||= style.mayBeListItem && markerTraits === allMarkerTraits
    box = toBox(tagName, usual, style, isItem)
    box.markerTraits = markerTraits
    if (tagName === 'svg' && this.indentsSvg)
      box = {...svgContainerBox, outside: box.outside, wantsLine: box.wantsLine}
    if (!rules.some(usesVariables)) known.boxes[variant] = box
    return box
  }

  private styleOf(
    element: Element,
    ancestors: readonly Parents[],
    rules: readonly MatchedRule[],
    usual: Display
  ): Style {
    const {tagName} = element
    const valuesOf = (property: string): (string | undefined)[] =>
      this.cascade.possibleValues(property, rules, element, ancestors)
    const displays = valuesOf('display')
    const style: Style = {
      mayBeListItem:
        tagName === 'li' ||
        tagName === 'summary' ||
        displays.some((value) => /list-item/i.test(value ?? '')),
      displays: new Set(displays.map((value) => displayFor(value, tagName, usual))),
      isVerbatim:
        this.kindOf(tagName) === 'pre' ||
        tagName === 'template' ||
        preformattedElements.has(tagName) ||
        rawTextElements.has(tagName) ||
        foreignRoots.has(tagName) ||
        valuesOf('white-space').some(keepsWhitespace),
      isOutOfFlow: false,
      hasBefore: tagName === 'q',
      hasAfter: tagName === 'q'
    }
    for (const {declarations, pseudoElement} of rules) {
      for (const {property, value} of declarations) {
        const isContent = property === 'content' && !/^(?:none|normal)$/i.test(value)
        if (pseudoElement === 'before') style.hasBefore ||= isContent
        else if (pseudoElement === 'after') style.hasAfter ||= isContent
        else if (pseudoElement === 'details-content') style.isVerbatim = true
        else if (pseudoElement) continue
        else if (property === 'float') style.isOutOfFlow ||= !/^none$/i.test(value)
        else if (property === 'position')
          style.isOutOfFlow ||= !/^(?:static|relative|sticky)$/i.test(value)
      }
    }
    if (this.hasUnread && usual === 'block' && mayBeMadeInline(element))
      style.displays.add('inline')
    return style
  }
}

function toBox(tagName: string, usual: Display, style: Style, isItem: boolean): Box {
  const {displays, isOutOfFlow, isVerbatim} = style
  // A script may show what is hidden, most likely with its usual display.
  const mayBeHidden = displays.delete('none') || tagName === 'dialog'
  if (displays.size === 0 && usual !== 'none') displays.add(usual)
  const allAre = (...kinds: Display[]): boolean =>
    [...displays].every((display) => kinds.includes(display))
  const isBlock = isItem && tagName !== 'br' ? !displays.has('unknown') : allAre('block', 'flex')
  const hasOwnLines = isBlock || allAre('block', 'flex', 'inline-block', 'inline-flex')
  const isLineBreak = tagName === 'br' && allAre('inline') && !mayBeHidden && !isOutOfFlow
  return {
    outside: isBlock ? (mayBeHidden || isOutOfFlow ? 'clear' : 'boundary') : 'ink',
    insideStart: hasOwnLines && !style.hasBefore ? 'boundary' : 'ink',
    insideEnd: (hasOwnLines && !style.hasAfter) || isLineBreak ? 'boundary' : 'ink',
    wantsLine: isBlock || usual === 'block' || usual === 'none' || inBlockWrappers.has(tagName),
    isVerbatim,
    makesBlocks:
      tagName === 'head' ||
      tagName === 'html' ||
      (displays.size > 0 && allAre('flex', 'inline-flex') && !withInnerBox.has(tagName)),
    isSvg: false,
    markerTraits: 0
  }
}
