// Which whitespace shows, from the layout that CSS gives. The indenter and the minifier both go by it.
import type {Element, Parents, Root} from 'hast'
import {Cascade} from '../../css/cascade.js'
import type {PageCss} from '../../css/page-css.js'
import {declaredTags} from '../../standard/declared-tags.js'
import {isElement} from '../../tree/nodes.js'
import type {WhitespaceSettings} from '../../options/whitespace.js'
import {isMarkdownTree} from '../../tree/generated.js'
import {hydratedRoots} from '../hydrated.js'
import {readPageCss} from '../page-css.js'
import type {Context, ScriptHabits} from '../pass.js'
import {Boxes} from './box.js'
import {whitespaceView} from './display.js'
import {formatEmbeddedCode} from './embedded.js'
import {judgeGaps} from './gaps.js'
import {listItems, type Item} from './items.js'
import {isReadByLines, keptElements} from './kept.js'
import {scriptHabitsOf} from './scripts.js'
import {OpenRawTags} from './raw-html.js'

export interface Analysis {
  /** The tree laid out flat. Its texts have lost the whitespace at their ends, which is now the items' gaps. */
  items: Item[]
  /** The scripts and sheets that `formatEmbedded` has formatted. */
  embedded: ReadonlySet<Element> | undefined
}

/** What the analysis goes by. All of its messages come from here, but for those of `formatEmbedded`. */
export function readSurroundings(
  tree: Root,
  context: Context
): {hydrated: ReadonlySet<Parents>; css: PageCss; habits: ScriptHabits} | undefined {
  const hydrated = hydratedRoots(tree, context)
  // Even the line break after `</html>` would be parsed into a hydrated body.
  if (
    isReadByLines(tree) ||
    isPlainTextTemplate(tree) ||
    tree.children.some((node) => isElement(node, 'html') && hydrated.has(node))
  )
    return undefined
  return {hydrated, css: readPageCss(tree, context), habits: scriptHabitsOf(tree, context)}
}

/** Gives `undefined` for a tree in which all whitespace has to stay. Whoever gets the items has to put the gaps back. */
export function analyzeWhitespace(
  tree: Root,
  settings: WhitespaceSettings & {indentSvg: boolean; formatOnly?: boolean; keepsLines?: boolean},
  context: Context
): Analysis | undefined {
  const surroundings = readSurroundings(tree, context)
  if (!surroundings) return undefined
  const {hydrated, css, habits} = surroundings
  const isTemplate = tree.data?.template === 'logic'
  const boxes = new Boxes(
    new Cascade(css, whitespaceView),
    declaredTags(settings),
    settings.indentSvg,
    isTemplate
  )
  const watchesEmpty = css.hasUnread || css.uses.some(({sheet}) => sheet.asksIfEmpty)
  const isKept = keptElements(hydrated, habits, settings, context)
  const {formatEmbedded} = settings
  const embedded =
    formatEmbedded && formatEmbeddedCode(tree, isKept, formatEmbedded, context.report)
  const keepsTags = settings.formatOnly === true || isTemplate
  const items = listItems(tree, {
    boxes,
    isMdx: context.isMdx,
    watchesEmpty,
    isKept,
    keepsTags,
    keepsLines: settings.keepsLines ?? (!context.isLast && isMarkdownTree(tree, context.source)),
    rawTags: new OpenRawTags(css.uses.length > 0)
  })
  judgeGaps(items, settings, isTemplate, habits)
  return {items, embedded}
}

/** A template without a tag may be an e-mail, or a value that another template puts anywhere. */
function isPlainTextTemplate(tree: Root): boolean {
  return (
    tree.data?.template === 'logic' &&
    !tree.children.some((node) => isElement(node) || node.data?.kept === 'markup')
  )
}
