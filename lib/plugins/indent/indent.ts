import type {Element, Root} from 'hast'
import {hasImpliedStart} from '../../tree/implied-tags.js'
import {isElement} from '../../tree/nodes.js'
import {walk} from '../../tree/walk.js'
import type {IndentSettings} from '../../options/indent.js'
import type {Context} from '../pass.js'
import {analyzeWhitespace} from '../whitespace/index.js'
import {layOut, type OnWrittenTags} from './layout.js'
import {forceBreaks} from './breaks.js'
import {expandTabs} from './text.js'
import {measure} from './width.js'

/**
 * Whether whitespace matters is settled first, from the layout that CSS gives; only then are line
 * breaks chosen, among the gaps where it does not.
 */
export function indentHtml(
  tree: Root,
  settings: IndentSettings & {
    formatOnly?: boolean
    omitOptionalTags?: boolean
    keepsLines?: boolean
  },
  context: Context,
  onWrittenTags?: OnWrittenTags
): void {
  const analysis =
    tree.data?.syntax === 'xml' ? undefined : analyzeWhitespace(tree, settings, context)
  if (!analysis) return
  if (!settings.keepTabs) expandTabsInPre(tree, settings.tabSize)
  const {items, embedded} = analysis
  const isTemplate = tree.data?.template === 'logic'
  const keepsTags = settings.formatOnly === true || isTemplate
  // Blank lines are how the authors of templates group their code.
  const style = isTemplate ? {...settings, keepBlankLines: true} : settings
  items.forEach(measure)
  forceBreaks(items, style)
  layOut(
    items,
    style,
    embedded,
    (element) =>
      keepsTags
        ? hasImpliedStart(element)
        : settings.omitOptionalTags === true && hasOptionalStart(element),
    onWrittenTags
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
