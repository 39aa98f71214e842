import type {Element, Parents, RootContent, Root} from 'hast'
import {prefixOf, readPrefixedHtml, type Unprefixing} from '../../hosts/prefixed-html.js'
import type {Report} from '../../messages/reporter.js'
import {attributeName} from '../../standard/attributes.js'
import {foreignRoots, nameSet, passiveElements} from '../../standard/elements.js'
import {isElement} from '../../tree/nodes.js'
import {returnToHead} from '../../tree/return-to-head.js'
import {hasEndTag, writtenStartTag} from '../../tree/source.js'
import {rewrite, walk, type Verdict} from '../../tree/walk.js'
import type {StripNamespacesSettings} from '../../options/strip-namespaces.js'
import {protocolOf} from '../../standard/urls.js'
import type {Pass} from '../pass.js'

/** Prefixes that HTML and EPUB give a meaning. */
const standardPrefixes = ['xml', 'xlink', 'epub']

const astroDirectives = nameSet('set is class client server define transition')

/** Their text is data about the document, which Office never showed. */
const neverContent = nameSet(`
  xml o:documentproperties o:customdocumentproperties o:officedocumentsettings o:shapedefaults o:shapelayout
  w:worddocument w:latentstyles w:sdtpr w:data w:bindata x:excelworkbook m:mathpr`)

/** Always written as `<v:x/>`, so any children are what followed them. */
const alwaysEmpty = nameSet(
  'v:imagedata v:fill v:stroke v:path v:f v:shadow v:textpath v:h o:lock w:wrap w:anchorlock o:smarttagtype'
)

const mathNames = /^(?:m(?!eta$|arquee$)[a-z]+|semantics|annotation(?:-xml)?|none)$/

export const stripNamespaces: Pass<StripNamespacesSettings> = (
  tree,
  settings,
  {source, report, isMdx}
) => {
  const removed = prefixSet(settings.remove)
  const kept = prefixSet([
    ...settings.keep,
    ...standardPrefixes.filter((prefix) => !removed.has(prefix))
  ])
  readPrefixedHtml(tree, {
    source,
    report,
    isKept: (prefix) => kept.has(prefix) || removed.has(prefix),
    admit: admitHarmless(tree, report)
  })
  const foreignPrefixes = prefixesOfForeignContent(tree)
  const isKept = (prefix: string): boolean =>
    kept.has(prefix) || (foreignPrefixes.has(prefix) && !removed.has(prefix))

  function stripAttributes(element: Element, ancestors: readonly Parents[]): void {
    for (const property of Object.keys(element.properties)) {
      const attribute = attributeName(property)
      const prefix = prefixOf(attribute)
      if (!prefix || isKept(prefix === 'xmlns' ? attribute.slice(6).toLowerCase() : prefix))
        continue
      const isDirective = isFrameworkAttribute(attribute) || (isMdx && astroDirectives.has(prefix))
      if (isDirective && !removed.has(prefix)) continue
      report('namespaced-attribute-removed', element, ancestors, {attribute, tag: element.tagName})
      delete element.properties[property]
    }
  }

  /** Children belong to an element only if its end tag says so. */
  function ownsChildren(element: Element): boolean {
    if (writtenStartTag(element, source)?.selfClosing && !tree.data?.syntax) return false
    return hasEndTag(element) ?? !alwaysEmpty.has(element.tagName.toLowerCase())
  }

  let endedHead = false
  function visit(node: RootContent, ancestors: readonly Parents[]): Verdict {
    if (node.type === 'comment' && /^\?(?:xml:namespace|import)\b/i.test(node.value)) {
      report('namespaced-element-removed', node, ancestors, {tag: node.value.replace(/\s[^]*/, '')})
      return 'remove'
    }
    if (node.type !== 'element') return undefined
    if (foreignRoots.has(node.tagName)) return 'skip'
    const tag = node.tagName.toLowerCase()
    const prefix = prefixOf(tag)
    if (tag !== 'xml' && (!prefix || isKept(prefix))) {
      stripAttributes(node, ancestors)
      return undefined
    }
    const parent = ancestors.at(-1)
    endedHead ||= isElement(parent, 'body') && parent.children[0] === node
    const goesWhole =
      (neverContent.has(tag) || removed.has(prefix) || /^x?html:(?:script|style)$/.test(tag)) &&
      ownsChildren(node)
    report(
      goesWhole ? 'namespaced-element-removed' : 'namespaced-element-unwrapped',
      node,
      ancestors,
      {tag}
    )
    return goesWhole ? 'remove' : 'unwrap'
  }

  rewrite(tree, visit)
  if (endedHead) returnToHead(tree)
}

export function prefixSet(list: string[]): Set<string> {
  return new Set(list.map((prefix) => prefix.replace(/:$/, '').toLowerCase()))
}

/** Without its prefix, `<html:script>` or `<html:a href="javascript:…">` would start to run code. */
function admitHarmless(tree: Root, report: Report): Unprefixing['admit'] {
  return (element, tag, vocabulary, ancestors) => {
    // In XML, MathML works as it is.
    if (
      vocabulary === 'math' ? tree.data?.syntax || !mathNames.test(tag) : !passiveElements.has(tag)
    )
      return false
    for (const property of Object.keys(element.properties)) {
      const attribute = attributeName(property).toLowerCase()
      const protocol = protocolOf(String(element.properties[property]))
      const runsCode =
        /^on/.test(attribute) || (/href$|^src/.test(attribute) && /script$/i.test(protocol ?? ''))
      if (!runsCode) continue
      report('namespaced-attribute-removed', element, ancestors, {attribute, tag: element.tagName})
      delete element.properties[property]
    }
    return true
  }
}

/** `v-on:click`, `x-bind:class` and `hx-on:load` have a colon but no namespace. */
function isFrameworkAttribute(name: string): boolean {
  return /^(?:v|x|hx|data)-/.test(name)
}

/** Prefixes that SVG or MathML are still written with: their declarations have to stay. */
function prefixesOfForeignContent(tree: Parents): Set<string> {
  const declared = new Set<string>()
  const used = new Set<string>()
  walk(tree, (node) => {
    if (node.type !== 'element') return
    used.add(prefixOf(node.tagName))
    for (const [name, value] of Object.entries(node.properties)) {
      const isForeign =
        name.startsWith('xmlns:') && /w3\.org\/(?:2000\/svg|1998\/Math\/MathML)/.test(String(value))
      if (isForeign) declared.add(name.slice(6).toLowerCase())
    }
  })
  return new Set([...declared].filter((prefix) => used.has(prefix)))
}
