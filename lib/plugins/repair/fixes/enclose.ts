import type {Element, ElementContent, Nodes, Parents, RootContent} from 'hast'
import {blockElements, foreignRoots, hiddenElements, nameSet} from '../../../standard/elements.js'
import {createElement, isBlank, isElement} from '../../../tree/nodes.js'
import {walk} from '../../../tree/walk.js'
import type {Page} from '../page.js'
import {knownElements} from '../standard/elements.js'
import {isContent} from './bare.js'

const blockTextHolders = nameSet('blockquote form noscript')
const listHolders = nameSet('ul ol menu dir')

/** Puts loose text in paragraphs and loose items in lists, as far as the options ask. */
export function encloseLooseContent(page: Page): void {
  const {tree, settings, report} = page
  const {encloseText, encloseBlockText, decorateInferredUl} = settings
  if (!encloseText && !encloseBlockText && !decorateInferredUl) return
  /** Blocks, and whatever holds one: a paragraph cannot. */
  const blocks = new Set<Nodes>()
  const withText = new Set<Nodes>()
  const hasText = (node: Nodes): boolean =>
    node.type === 'text' ? !isBlank(node) : withText.has(node)
  const fitsInParagraph = (node: Nodes): boolean => !blocks.has(node) && !/Flow|Esm/.test(node.type)
  const lineage: Parents[] = [tree]

  function wrap(run: RootContent[], tag: string, style?: string): Element {
    const wrapper = createElement(tag, style ? {style} : {}, run as ElementContent[])
    report('content-enclosed', run[0] ?? wrapper, lineage, {tag})
    blocks.add(wrapper)
    return wrapper
  }

  function leave(parent: Parents): void {
    const tagName = isElement(parent) ? parent.tagName : ''
    const isTop = parent === (page.html ? page.body : tree)
    if (tagName !== 'noscript' && parent.children.some(hasText)) withText.add(parent)
    if (decorateInferredUl && (isTop || knownElements.has(tagName)) && !listHolders.has(tagName))
      wrapRuns(
        parent,
        (node) => isElement(node, 'li'),
        (run) => wrap(run, 'ul', 'margin: 0; padding: 0')
      )
    // As in HTML Tidy, `encloseBlockText` implies `encloseText`.
    if (isTop ? encloseText || encloseBlockText : encloseBlockText && blockTextHolders.has(tagName))
      wrapRuns(parent, fitsInParagraph, (run) => (run.some(hasText) ? wrap(run, 'p') : undefined))
    if (isBlock(tagName, page) || parent.children.some((node) => blocks.has(node)))
      blocks.add(parent)
    lineage.pop()
  }

  walk(
    tree,
    (node) => {
      if (!('children' in node)) return undefined
      if (isElement(node) && (isClosed(node) || page.hydrated.has(node))) {
        if (isBlock(node.tagName, page)) blocks.add(node)
        return 'skip'
      }
      lineage.push(node)
      return undefined
    },
    leave
  )
  leave(tree)
}

/** Nothing in these is loose, and no paragraph may open in them. */
function isClosed({tagName}: Element): boolean {
  return (
    tagName === 'p' ||
    tagName === 'select' ||
    hiddenElements.has(tagName) ||
    foreignRoots.has(tagName)
  )
}

function isBlock(tagName: string, {kindOf}: Page): boolean {
  return blockElements.has(tagName) || kindOf(tagName) === 'blocklevel' || kindOf(tagName) === 'pre'
}

/** Wraps each run of members. The whitespace and comments at its ends stay outside. */
function wrapRuns(
  parent: Parents,
  isMember: (node: RootContent) => boolean,
  wrap: (run: RootContent[]) => Element | undefined
): void {
  const pieces: RootContent[][] = []
  let run: RootContent[] = []
  function flush(): void {
    const [from, to] = [run.findIndex(isContent), run.findLastIndex(isContent) + 1]
    const wrapper = from === -1 ? undefined : wrap(run.slice(from, to))
    if (wrapper) pieces.push(run.slice(0, from), [wrapper], run.slice(to))
    else pieces.push(run)
    run = []
  }
  for (const child of parent.children) {
    if (!isContent(child) || isMember(child)) run.push(child)
    else {
      flush()
      pieces.push([child])
    }
  }
  flush()
  parent.children = pieces.flat() as ElementContent[]
}
