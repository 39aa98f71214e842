import type {Element} from 'hast'
import {ignoreMarkOf} from '../../tree/ignore-marks.js'
import {listsHashes} from '../../tree/resources.js'
import {knownPage} from '../page-css.js'
import type {Pass} from '../pass.js'
import {indentHtml} from './indent.js'
import {alignEndOfScript, indentAttributeLines} from './written-tags.js'
import {indentXml} from './xml.js'

/** Only our own parser makes trees of XML, or notes how tags were written, so the lite plugin has no use for those. */
export const indent: Pass<Parameters<typeof indentHtml>[1]> = (tree, settings, context) => {
  if (tree.data?.syntax === 'xml') return indentXml(tree, settings)
  const movesScripts =
    tree.data?.template === 'logic' && !listsHashes(knownPage(tree, context).resources)
  indentHtml(tree, settings, context, (item, previous, outer, inner) => {
    const element = item.node as Element
    const isIgnored = previous && (item.isClosed || ignoreMarkOf(previous.node) === 'next')
    if (!element.data?.tags || isIgnored) return
    indentAttributeLines(element.data.tags, outer, inner)
    if (movesScripts) alignEndOfScript(element, outer)
  })
}
