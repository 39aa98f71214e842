import type {Element, ElementContent, Nodes, Parents, RootContent} from 'hast'
import {foreignRoots, hiddenElements, nameSet} from '../../../standard/elements.js'
import {createElement, isBlank, isElement, isContent} from '../../../tree/nodes.js'
import {walkParents} from '../../../tree/walk.js'
import type {RepairPage} from '../page.js'
import {knownElements} from '../../../standard/known-elements.js'
import {isBlock, isBlockTag} from '../../../tree/blocks.js'

const blockTextHolders = nameSet('blockquote form noscript')
const listHolders = nameSet('ul ol menu dir')

/** Puts loose text in paragraphs and loose items in lists, as far as the options ask. */
export function encloseLooseContent(page: RepairPage): void {
  const {tree, settings, report} = page
  const {encloseText, encloseBlockText, decorateInferredUl} = settings
  if (!encloseText && !encloseBlockText && !decorateInferredUl) return
  /** Blocks, and whatever holds one: a paragraph cannot. */
  const blocks = new Set<Nodes>()
  const withText = new Set<Nodes>()
  const hasText = (node: Nodes): boolean =>
    node.type === 'text' ? !isBlank(node) : withText.has(node)
  const fitsInParagraph = (node: Nodes): boolean => !blocks.has(node) && !isBlock(node)
  const isOwnBlock = (tagName: string): boolean =>
    isBlockTag(tagName, page.kindOf(tagName)) || page.kindOf(tagName) === 'pre'

  function exit(parent: Parents, lineage: readonly Parents[]): void {
    function wrap(run: RootContent[], tag: string, style?: string): Element {
      const wrapper = createElement(tag, style ? {style} : {}, run as ElementContent[])
      report('content-enclosed', run[0] ?? wrapper, lineage, {tag})
      blocks.add(wrapper)
      return wrapper
    }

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
    if (isOwnBlock(tagName) || parent.children.some((node) => blocks.has(node))) blocks.add(parent)
  }

  function skips(node: RootContent): boolean {
    if (!isElement(node) || !(isClosed(node) || page.hydrated.has(node))) return false
    if (isOwnBlock(node.tagName)) blocks.add(node)
    return true
  }

  walkParents(tree, {skips, exit})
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
