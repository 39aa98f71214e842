import type {Element, Nodes, Parents, Root} from 'hast'
import {isGenerated} from '../../../tree/generated.js'
import {getAttribute} from '../../../standard/attributes.js'
import {foreignRoots, nameSet, rawTextElements} from '../../../standard/elements.js'
import {findChild, isElement} from '../../../tree/nodes.js'
import {walk} from '../../../tree/walk.js'
import type {Producer} from './producers/producer.js'
import {Signs} from './producers/signs.js'
import type {PageFacts} from '../state.js'

export interface Survey extends PageFacts {
  producers: Producer[]
  /** Set when office markup was pasted into a page of a site: the element that holds all of it. */
  pasteHolder?: Element
}

const neverProse = nameSet('title textarea select template picture video audio')
const siteElements = nameSet('nav main article header footer')
const holders = nameSet('div section article main body')
/** Parsers make copies of these, which then look as if nobody had written them. */
const copiedByParser = nameSet('b i u s em strong font strike big small tt nobr tbody colgroup')

/** Finds who wrote the page, and which parts of it are somebody else's. */
export function surveyPage(page: Root, source: string): Survey {
  const survey: Survey = {page, producers: [], opaque: new Set(), foreign: new Set()}
  const mayBeMarkdown = !findChild(page, 'html')
  const signs = new Signs()
  let isSite = false

  walk(page, (node) => {
    if (node.type !== 'element') return undefined
    signs.read(node)
    isSite ||= isSiteMarkup(node)
    const isHostMade =
      mayBeMarkdown && !copiedByParser.has(node.tagName) && isGenerated(node, page, source)
    if (isHostMade || node.data?.template) survey.foreign.add(node)
    if (!isOpaque(node) && !(isHostMade && node.tagName === 'pre')) return undefined
    survey.opaque.add(node)
    return 'skip'
  })

  survey.producers = signs.producers()
  if (!isSite || signs.isWhollyProduced) return survey
  const pasted = signs.elementsOf(survey.producers)
  // Signs in a site's sheets alone show no markup to clean.
  if (pasted.size === 0) survey.producers = []
  else survey.pasteHolder = holderOfAll(page, pasted)
  return survey
}

/** The nearest box around all of some elements. */
function holderOfAll(page: Root, elements: ReadonlySet<Nodes>): Element | undefined {
  const common = new CommonAncestors()
  walk(page, (node, ancestors) => {
    common.passBy(ancestors)
    if (elements.has(node)) common.add(ancestors)
  })
  return common.path.findLast(
    (node): node is Element => isElement(node) && holders.has(node.tagName)
  )
}

function isOpaque({tagName, properties, children: [first]}: Element): boolean {
  if (foreignRoots.has(tagName) || rawTextElements.has(tagName) || neverProse.has(tagName))
    return true
  // Footnotes that already have their final shape.
  if (tagName === 'sup') return isElement(first) && 'dataFootnoteRef' in first.properties
  return tagName === 'section' && 'dataFootnotes' in properties
}

function isSiteMarkup(element: Element): boolean {
  if (element.tagName === 'link') return getAttribute(element, 'rel') === 'stylesheet'
  if (element.tagName === 'script') return element.properties.src !== undefined
  return siteElements.has(element.tagName)
}

/** The ancestors that some nodes share, found in one walk. */
class CommonAncestors {
  path: Parents[] = []
  private shallowest = Infinity

  passBy(ancestors: readonly Parents[]): void {
    if (this.path.length > 0) this.shallowest = Math.min(this.shallowest, ancestors.length)
  }

  add(ancestors: readonly Parents[]): void {
    if (this.path.length === 0) this.path = [...ancestors]
    else this.path.length = Math.min(this.path.length, this.shallowest)
  }
}
