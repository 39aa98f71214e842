import type {Element, Root} from 'hast'
import {Cascade} from '../../css/cascade.js'
import {declaredTags} from '../../standard/declared-tags.js'
import {hasImpliedStart} from '../../tree/implied-tags.js'
import {isElement} from '../../tree/nodes.js'
import {walk} from '../../tree/walk.js'
import type {IndentSettings} from '../../options/indent.js'
import {isMarkdownTree} from '../../tree/generated.js'
import {hydratedRoots} from '../hydrated.js'
import {readPageCss} from '../page-css.js'
import type {Pass} from '../pass.js'
import {Boxes} from './box.js'
import {whitespaceView} from './display.js'
import {formatEmbeddedCode} from './embedded.js'
import {judgeGaps} from './gaps.js'
import {listItems} from './items.js'
import {isReadByLines, keptElements} from './kept.js'
import {layOut} from './layout.js'
import {readScriptHabits} from './scripts.js'
import {OpenRawTags} from './raw-html.js'
import {expandTabs} from './text.js'

/**
 * Whether whitespace matters is settled first, from the layout that CSS gives; only then are line
 * breaks chosen, among the gaps where it does not.
 */
export const indentHtml: Pass<
  IndentSettings & {formatOnly?: boolean; omitOptionalTags?: boolean; keepsLines?: boolean}
> = (tree, settings, context) => {
  if (tree.data?.syntax === 'xml') return
  const hydrated = hydratedRoots(tree, context)
  // Even the line break after `</html>` would be parsed into a hydrated body.
  if (
    isReadByLines(tree) ||
    isPlainTextTemplate(tree) ||
    tree.children.some((node) => isElement(node, 'html') && hydrated.has(node))
  )
    return
  if (!settings.keepTabs) expandTabsInPre(tree, settings.tabSize)

  const css = readPageCss(tree, context)
  const boxes = new Boxes(
    new Cascade(css, whitespaceView),
    declaredTags(settings),
    settings.indentSvg
  )
  const watchesEmpty = css.hasUnread || css.uses.some(({sheet}) => sheet.asksIfEmpty)
  const habits = readScriptHabits(tree, context)
  const isKept = keptElements(hydrated, habits, settings, context)
  const {formatEmbedded} = settings
  const embedded =
    formatEmbedded && formatEmbeddedCode(tree, isKept, formatEmbedded, context.report)
  const isTemplate = tree.data?.template === 'logic'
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
  // Blank lines are how the authors of templates group their code.
  const style = isTemplate ? {...settings, keepBlankLines: true} : settings
  judgeGaps(items, style, isTemplate, habits)
  layOut(items, style, embedded, (element) =>
    keepsTags
      ? hasImpliedStart(element)
      : settings.omitOptionalTags === true && hasOptionalStart(element)
  )
}

/** A template without a tag may be an e-mail, or a value that another template puts anywhere. */
function isPlainTextTemplate(tree: Root): boolean {
  return (
    tree.data?.template === 'logic' &&
    !tree.children.some((node) => isElement(node) || node.data?.kept === 'markup')
  )
}

function hasOptionalStart({tagName, properties}: Element): boolean {
  return /^(?:html|head|body|tbody)$/.test(tagName) && Object.keys(properties).length === 0
}

function expandTabsInPre(tree: Root, size: number): void {
  walk(tree, (node) => {
    if (!isElement(node, 'pre')) return undefined
    const column = {value: 0}
    walk(node, (text) => {
      if (text.type === 'text') text.value = expandTabs(text.value, size, column)
    })
    return 'skip'
  })
}
