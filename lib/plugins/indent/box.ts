import type {Element, Parents} from 'hast'
import type {MatchedRule, PageStyles} from '../../css/page-styles.js'
import type {Declaration} from '../../css/syntax.js'
import type {TagKind} from '../../html/declared-tags.js'
import {
  blockElements,
  foreignRoots,
  hiddenElements,
  nameSet,
  preformattedElements,
  rawTextElements,
  tableParts
} from '../../html/elements.js'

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
}

type Display = 'block' | 'inline' | 'inline-block' | 'flex' | 'inline-flex' | 'none' | 'unknown'

const inlineBlocks = nameSet('button select marquee video audio')
const inBlockWrappers = nameSet('source track')
const layoutProperties = nameSet(
  'display white-space white-space-collapse float position content all'
)

export function affectsWhitespace(property: string): boolean {
  return layoutProperties.has(property)
}

const displays = new Map<string, Display>()
for (const [display, values] of [
  ['block', 'block list-item table flow-root -webkit-box'],
  ['inline', 'inline'],
  ['inline-block', 'inline-block inline-table -webkit-inline-box'],
  ['flex', 'flex grid -webkit-flex'],
  ['inline-flex', 'inline-flex inline-grid -webkit-inline-flex'],
  ['none', 'none']
] as const) {
  for (const value of values.split(' ')) displays.set(value, display)
}

/** Works out boxes from the browser's defaults, the user's declared tags and the page's CSS. */
export class Boxes {
  private readonly plain = new Map<string, Box>()

  constructor(
    private readonly styles: PageStyles,
    private readonly kindOf: (tagName: string) => TagKind | undefined
  ) {}

  of(element: Element, ancestors: readonly Parents[], parent: Box | undefined): Box {
    const {tagName, properties} = element
    const rules = this.styles.matching(element, ancestors)
    const inline = this.styles.inlineStyle(element)
    const isOutOfFlow =
      properties.hidden !== undefined ||
      properties.popover !== undefined ||
      (tagName === 'table' && /^(?:left|right)$/i.test(String(properties.align)))
    const isItem = parent?.makesBlocks ?? false
    if (rules.length > 0 || inline.length > 0 || isOutOfFlow || isItem)
      return this.compute(tagName, rules, inline, isOutOfFlow, isItem)

    let box = this.plain.get(tagName)
    if (!box) this.plain.set(tagName, (box = this.compute(tagName, rules, inline, false, false)))
    return box
  }

  private compute(
    tagName: string,
    rules: readonly MatchedRule[],
    inline: readonly Declaration[],
    isOutOfFlow: boolean,
    isItem: boolean
  ): Box {
    const kind = this.kindOf(tagName)
    const usual = usualDisplay(tagName, kind)
    const possible = possibleDisplays(tagName, usual, rules, inline)
    let isVerbatim =
      kind === 'pre' ||
      tagName === 'template' ||
      preformattedElements.has(tagName) ||
      rawTextElements.has(tagName) ||
      foreignRoots.has(tagName)
    const generated = {before: tagName === 'q', after: tagName === 'q'}

    for (const {declarations, pseudoElement} of [
      ...rules,
      {declarations: inline, pseudoElement: undefined}
    ]) {
      for (const {property, value} of declarations) {
        if (pseudoElement === 'before' || pseudoElement === 'after') {
          generated[pseudoElement] ||= property === 'content' && !/^(?:none|normal)$/i.test(value)
        } else if (pseudoElement) continue
        else if (property === 'float') isOutOfFlow ||= !/^none$/i.test(value)
        else if (property === 'position')
          isOutOfFlow ||= !/^(?:static|relative|sticky)$/i.test(value)
        else if (property.startsWith('white-space'))
          isVerbatim ||= /pre|break-spaces|var\(/i.test(value)
      }
    }

    // A script may show what is hidden, most likely with its usual display.
    const mayBeHidden = possible.delete('none') || tagName === 'dialog'
    if (possible.size === 0 && usual !== 'none') possible.add(usual)
    const allAre = (...kinds: Display[]): boolean =>
      [...possible].every((display) => kinds.includes(display))
    const isBlock = isItem && tagName !== 'br' ? !possible.has('unknown') : allAre('block', 'flex')
    const hasOwnLines = isBlock || allAre('block', 'flex', 'inline-block', 'inline-flex')
    const outside = isBlock ? (mayBeHidden || isOutOfFlow ? 'clear' : 'boundary') : 'ink'
    const isLineBreak = tagName === 'br' && allAre('inline') && !mayBeHidden && !isOutOfFlow
    return {
      outside,
      insideStart: hasOwnLines && !generated.before ? 'boundary' : 'ink',
      insideEnd: (hasOwnLines && !generated.after) || isLineBreak ? 'boundary' : 'ink',
      wantsLine: isBlock || usual === 'block' || usual === 'none' || inBlockWrappers.has(tagName),
      isVerbatim,
      makesBlocks:
        tagName === 'head' ||
        tagName === 'html' ||
        (possible.size > 0 && allAre('flex', 'inline-flex'))
    }
  }
}

function usualDisplay(tagName: string, kind: TagKind | undefined): Display {
  if (hiddenElements.has(tagName) && tagName !== 'rp' && tagName !== 'datalist') return 'none'
  if (blockElements.has(tagName) || kind === 'blocklevel') return 'block'
  return inlineBlocks.has(tagName) ? 'inline-block' : 'inline'
}

/** The display that wins among the rules that are certain, and that of each rule that may apply. */
function possibleDisplays(
  tagName: string,
  usual: Display,
  rules: readonly MatchedRule[],
  inline: readonly Declaration[]
): Set<Display> {
  const possible = new Set<Display>()
  let winner = {display: usual, rank: -1, order: 0}
  const own = {
    declarations: inline,
    isCertain: true,
    pseudoElement: undefined,
    specificity: 1e9,
    order: 0
  }
  for (const {declarations, isCertain, pseudoElement, specificity, order} of [...rules, own]) {
    const declaration = pseudoElement ? undefined : displayIn(declarations)
    if (!declaration) continue
    const value = declaration.value.toLowerCase()
    const display =
      (declaration.property === 'display' && displays.get(value)) || tableDisplay(tagName, value)
    const rank = specificity + (declaration.important ? 1e10 : 0)
    if (!isCertain) possible.add(display)
    else if (rank > winner.rank || (rank === winner.rank && order >= winner.order))
      winner = {display, rank, order}
  }
  return possible.add(winner.display)
}

/** The last one counts, leaving aside those for browsers of the past. */
function displayIn(declarations: readonly Declaration[]): Declaration | undefined {
  const all = declarations.filter(
    ({property, value}) =>
      (property === 'display' || property === 'all') && !/^-(?:ms|moz|o)-/i.test(value)
  )
  return all.findLast(({important}) => important) ?? all.at(-1)
}

function tableDisplay(tagName: string, value: string): Display {
  if (!/^table-(?:cell|row|caption|(?:row|header|footer)-group)$/.test(value)) return 'unknown'
  return tableParts.has(tagName) ? 'block' : 'inline-block'
}
