import type {Element, Nodes, Parents, Root} from 'hast'
import {isGenerated} from '../../hosts/generated.js'
import {getAttribute} from '../../html/attributes.js'
import {foreignRoots, nameSet, rawTextElements} from '../../html/elements.js'
import {findChild, isElement} from '../../html/nodes.js'
import {walk} from '../../html/walk.js'
import {producers} from './producers/index.js'
import type {Producer} from './producers/producer.js'

export interface Survey {
  /** The whole page, of which only a part may be cleaned. */
  page: Root
  producers: Producer[]
  /** Set when office markup was pasted into a page of a site: the element that holds all of it. */
  pasteHolder?: Element
  /** Elements that no step looks into. */
  opaque: Set<Nodes>
  /** Elements that keep their tag and attributes, because no office program wrote them. */
  foreign: Set<Nodes>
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
  const found = new Set<Producer>()
  const pasted = new CommonAncestors()
  let isWhollyProduced = false
  let isSite = false

  walk(page, (node, ancestors) => {
    pasted.passBy(ancestors)
    if (node.type !== 'element') return undefined
    for (const producer of producers) {
      if (producer.signsPage?.(node)) isWhollyProduced = true
      else if (producer.signsPart?.(node)) pasted.add(ancestors)
      else continue
      found.add(producer)
    }
    isSite ||= isSiteMarkup(node)
    const isHostMade =
      mayBeMarkdown && !copiedByParser.has(node.tagName) && isGenerated(node, page, source)
    if (isHostMade || node.data?.template) survey.foreign.add(node)
    if (!isOpaque(node) && !(isHostMade && node.tagName === 'pre')) return undefined
    survey.opaque.add(node)
    return 'skip'
  })

  survey.producers = producers.filter((producer) => found.has(producer))
  if (isSite && !isWhollyProduced) {
    survey.pasteHolder = pasted.path.findLast(
      (node): node is Element => isElement(node) && holders.has(node.tagName)
    )
  }
  return survey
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
