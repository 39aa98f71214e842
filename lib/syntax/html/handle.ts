import type {Element, Root, RootContent} from 'hast'
import {html, type Token, type TreeAdapter, type TreeAdapterTypeMap} from 'parse5'
import {getAttribute} from '../../standard/attributes.js'
import {addAttribute} from '../../tree/exact-values.js'
import {appendChild, startElement} from '../../tree/nodes.js'
import type {Span} from './tokens.js'

/** What parse5 holds in place of a parent node. It is dropped when the element closes. */
export class Handle {
  /** The array that this node stands in. It moves with the node when a parent is split. */
  siblings: RootContent[] | undefined = undefined
  startTag: Span | undefined = undefined
  endTag: Span | undefined = undefined
  /** The element that was open when this one began. */
  outer: Handle | undefined = undefined
  content: Handle | undefined = undefined
  mode = html.DOCUMENT_MODE.NO_QUIRKS

  constructor(
    readonly node: Element | Root,
    readonly tagName = '',
    readonly namespace = html.NS.HTML,
    readonly attributes: Token.Attribute[] = []
  ) {}

  get children(): RootContent[] {
    return this.node.children
  }
}

export type HandleMap = TreeAdapterTypeMap<
  Handle,
  Handle,
  Handle,
  Handle,
  Handle,
  Handle,
  never,
  never,
  Handle,
  never
>

function createRootHandle(children: RootContent[] = []): Handle {
  return new Handle({type: 'root', children})
}

export function insert(parent: Handle, node: RootContent, before: Handle | null): void {
  const {children} = parent
  if (before) children.splice(children.lastIndexOf(before.node as Element), 0, node)
  else appendChild(parent.node, node)
}

function attach(parent: Handle, child: Handle, before: Handle | null = null): void {
  insert(parent, child.node as Element, before)
  child.siblings = parent.children
}

const methods = {
  createDocument: () => createRootHandle(),
  createDocumentFragment: () => createRootHandle(),
  createElement(tagName, namespace, attributes) {
    const element = startElement(tagName)
    const space = namespace === html.NS.SVG ? 'svg' : 'html'
    for (let index = 0; index < attributes.length; index++) {
      const {prefix, name, value} = attributes[index] as Token.Attribute
      addAttribute(element, prefix ? `${prefix}:${name}` : name, value, space)
    }
    return new Handle(element, tagName, namespace, attributes)
  },
  adoptAttributes({node}, attributes) {
    if (node.type !== 'element') return
    for (const {name, value} of attributes) {
      if (getAttribute(node, name) === undefined) addAttribute(node, name, value, 'html')
    }
  },
  appendChild: attach,
  insertBefore: attach,
  detachNode(handle) {
    handle.siblings?.splice(handle.siblings.lastIndexOf(handle.node as Element), 1)
    handle.siblings = undefined
  },
  getParentNode: ({siblings}) => (siblings ? createRootHandle(siblings) : null),
  getAttrList: (handle) => handle.attributes,
  getNamespaceURI: (handle) => handle.namespace,
  getTagName: (handle) => handle.tagName,
  getDocumentMode: (document) => document.mode,
  setDocumentMode(document, mode) {
    document.mode = mode
  },
  getTemplateContent: (template) => template.content ?? template,
  setTemplateContent(template, content) {
    template.content = content
    if (template.node.type === 'element') template.node.content = content.node as Root
  },
  // parse5 asks this only to learn whether `html` and `body` have had their tags.
  getNodeSourceCodeLocation: (handle) =>
    handle.startTag ? (handle as unknown as Token.ElementLocation) : null,
  setNodeSourceCodeLocation: () => undefined
} satisfies Partial<TreeAdapter<HandleMap>>

/** Builds hast directly. Only parse5's methods that `HastBuilder` replaces call the rest. */
export const hastAdapter = methods as unknown as TreeAdapter<HandleMap>
