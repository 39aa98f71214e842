import type {ElementContent, Root, RootContent} from 'hast'
import {getAttribute} from '../../standard/attributes.js'
import {documentParts} from '../../tree/document.js'
import {createElement, isBlank, isElement} from '../../tree/nodes.js'
import {findResources} from '../../tree/resources.js'
import type {Report} from '../../messages/reporter.js'
import type {StringifySettings} from '../../options/stringify.js'
import {removeComments} from '../../tree/comments.js'
import {writtenDoctype} from '../../tree/doctype.js'
import type {Form} from '../form.js'
import {declareCharset, declareXml} from './charset.js'
import {spellConditionsAsComments} from './conditions.js'
import {prepareDoctype} from './doctype.js'
import {expandEntities} from './entities.js'
import {prepareRawText} from './raw-text.js'

/**
 * The changes that the printing options make to the tree. `tidy()` makes them before it indents, so
 * that what they add is indented too.
 */
export function prepareOutput(
  tree: Root,
  settings: StringifySettings,
  form: Form,
  context: {source: string; report: Report},
  resourcesOf = findResources
): void {
  const {report} = context
  const wellFormed = tree.data?.wellFormed
  const doctype = wellFormed && !form.isXmlTree ? writtenDoctype(tree) : ''
  const becomesXml = form.syntax !== 'html' && !form.isXmlTree && !wellFormed
  if (becomesXml) {
    prepareRawText(tree, report)
    spellConditionsAsComments(tree, context.source)
    // These make elements that no earlier pass has seen.
    resourcesOf = findResources
  }
  if (settings.hideComments)
    removeComments(tree, resourcesOf(tree), (...place) => report('comment-removed', ...place))
  if (form.isBodyOnly) keepBodyOnly(tree, report)
  else prepareDoctype(tree, settings, form, context)
  if (doctype && (form.syntax === 'html' || writtenDoctype(tree) !== doctype))
    expandEntities(tree, doctype)
  if (settings.tidyMark && !form.isXmlTree) addGenerator(tree, report)
  declareCharset(tree, settings, form, context, resourcesOf)
  if (!form.keepsTags || settings.wrapElement) wrapRoots(tree, settings, form, report)
  declareXml(tree, settings, form, report)
}

function keepBodyOnly(tree: Root, report: Report): void {
  const {html, head, body} = documentParts(tree)
  if (!html || !head || !body) return
  tree.children = body.children
  for (const node of head.children) {
    if (isElement(node) && node.position)
      report('outside-body-dropped', node, [tree, html, head], {tag: node.tagName})
  }
}

function addGenerator(tree: Root, report: Report): void {
  const {html, head} = documentParts(tree)
  if (
    !html ||
    !head ||
    head.children.some(
      (node) => isElement(node, 'meta') && getAttribute(node, 'content') === 'rehype-tidy'
    )
  )
    return
  head.children.push(createElement('meta', {name: 'generator', content: 'rehype-tidy'}))
  report('generator-added', head, [tree, html])
}

/** XML has one root element. A fragment of HTML gets one only when the user names it. */
function wrapRoots(tree: Root, {wrapElement}: StringifySettings, form: Form, report: Report): void {
  if (!form.isXmlTree && documentParts(tree).html) return
  const isContent = (node: RootContent): boolean =>
    node.type === 'element' ||
    (node.type === 'text' && (!isBlank(node) || node.data?.cdata === true)) ||
    node.data?.kept === 'reference'
  const content = tree.children.filter(isContent)
  const [only] = content
  const isRooted =
    content.length === 1 && isElement(only) && (form.isXmlTree || only.tagName === wrapElement)
  if (isRooted || (!form.isXmlTree && !wrapElement)) return

  const tag = wrapElement ?? 'root'
  const isProlog = (node: RootContent): boolean =>
    node.type === 'doctype' || node.data?.kept === 'declaration'
  const start =
    form.isXmlTree && only ? tree.children.indexOf(only) : tree.children.findLastIndex(isProlog) + 1
  const wrapper = createElement(tag, {}, tree.children.splice(start) as ElementContent[])
  tree.children.push(wrapper)
  if (form.isXmlTree) report('xml-several-roots', content[1] ?? tree, [], {tag})
}
