import type {Element, Parents, Root} from 'hast'
import {pageRules, PageStyles} from '../../css/page-styles.js'
import {declaredTags} from '../../html/declared-tags.js'
import {headings} from '../../html/elements.js'
import {hasImpliedStart} from '../../html/implied-tags.js'
import {isElement} from '../../html/nodes.js'
import {walk} from '../../html/walk.js'
import type {IndentSettings} from '../../options/indent.js'
import type {Pass} from '../pass.js'
import {affectsWhitespace, Boxes} from './box.js'
import {judgeGaps} from './gaps.js'
import {listItems} from './items.js'
import {layOut} from './layout.js'
import {expandTabs} from './text.js'
import {indentXml} from './xml.js'

/**
 * Whether whitespace matters is settled first, from the layout that CSS gives; only then are line
 * breaks chosen, among the gaps where it does not.
 */
export const indent: Pass<IndentSettings & {formatOnly?: boolean; omitOptionalTags?: boolean}> = (
  tree,
  settings,
  {isMdx, source}
) => {
  if (tree.data?.syntax === 'xml') return indentXml(tree, settings)
  if (isLeftAsWritten(tree)) return
  if (!settings.keepTabs) expandTabsInPre(tree, settings.tabSize)

  const rules = pageRules(tree)
  const boxes = new Boxes(new PageStyles(rules, affectsWhitespace), declaredTags(settings))
  const watchesEmpty = rules.some(({prelude}) => prelude.includes(':empty'))
  // Hosts make ids from the text of Markdown's headings afterwards, and a line break changes them.
  const isKept = (element: Element): boolean =>
    isLeftAsWritten(element) ||
    (headings.has(element.tagName) && isWrittenAsMarkdown(element, source))
  const items = listItems(tree, {boxes, isMdx, watchesEmpty, isKept})
  judgeGaps(items, settings)
  const keepsTags = settings.formatOnly === true || tree.data?.template === 'logic'
  layOut(items, settings, (element) =>
    keepsTags
      ? hasImpliedStart(element)
      : settings.omitOptionalTags === true && hasOptionalStart(element)
  )
}

/** The parser put the source back as the content, with its own whitespace. */
function isLeftAsWritten({children}: Parents): boolean {
  return children.length === 1 && children[0]?.data?.kept === 'markup'
}

function isWrittenAsMarkdown({position}: Element, source: string): boolean {
  const first = source.charAt(position?.start.offset ?? -1)
  return first !== '' && first !== '<'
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
