import {indentHtml} from './indent.js'
import {indentXml} from './xml.js'

/** Only our own parser makes trees of XML, so the lite plugin has no use for their indenter. */
export const indent: typeof indentHtml = (tree, settings, context) =>
  tree.data?.syntax === 'xml' ? indentXml(tree, settings) : indentHtml(tree, settings, context)
