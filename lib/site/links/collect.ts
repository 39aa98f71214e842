import type {Element, Parents, Root} from 'hast'
import {mayHoldDirective, readDirectives, type Directives} from '../../messages/directives.js'
import {getAttribute, keywordOf} from '../../standard/attributes.js'
import {candidatesOf} from '../../standard/srcset.js'
import {isBlank} from '../../tree/nodes.js'
import {holdsPlaceholder} from '../../tree/template-marks.js'
import {walk} from '../../tree/walk.js'
import {relation} from '../../standard/name-tables.js'

/** An address as it was written, and where its element starts. A fragment `leadsToId` only in a link to follow. */
export type Link = [
  address: string,
  leadsToId: boolean,
  line: number,
  column: number,
  offset: number
]

/** All that the check of links needs of one page. */
export interface PageLinks {
  links: Link[]
  ids: string[]
  /** The `href` of its `base`. */
  base?: string
  /** Where a `meta` element sends the reader on to. */
  redirect?: string
  /** It has scripts and no text, so its ids are only there once they have run. */
  isShell: boolean
  /** It is shown inside other pages, at addresses that are not known. */
  isPartial: boolean
  directives?: {levels: Directives['levels']; ranges: [string, number[]][]}
}

/** The properties that hold an address, by tag. A form's `action` is left out, as a server answers it. */
const addressProperties = relation({
  'a image use': 'href xLinkHref',
  area: 'href',
  'audio embed frame iframe input script track': 'src',
  'img source': 'src srcSet',
  link: 'href imageSrcSet',
  object: 'data',
  video: 'src poster'
})

const withHost = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i

/** Reads a tree that no pass has changed yet. Links to other hosts than the site's are left out. */
export function collectLinks(
  tree: Root,
  source: string,
  {siteUrl, isPartial}: {siteUrl: string | undefined; isPartial: boolean}
): PageLinks {
  const page: PageLinks = {links: [], ids: [], isShell: false, isPartial}
  const host = /^https?:\/\/([^/:]+)/i.exec(siteUrl ?? '')?.[1]?.toLowerCase()
  let [hasScripts, hasText] = [false, false]

  function add(address: string, {tagName, position}: Element): void {
    if (withHost.test(address) && !(host && address.toLowerCase().includes(host))) return
    const {line = 1, column = 1, offset = 0} = position?.start ?? {}
    page.links.push([address, tagName === 'a' || tagName === 'area', line, column, offset])
  }

  function addElement(element: Element): void {
    const {tagName, properties} = element
    if (properties.id !== undefined) page.ids.push(String(properties.id))
    if (tagName === 'a' && properties.name !== undefined) page.ids.push(String(properties.name))
    else if (tagName === 'script') hasScripts = true
    else if (tagName === 'base') page.base ??= getAttribute(element, 'href')
    else if (tagName === 'meta' && page.redirect === undefined) {
      page.redirect = refreshAddress(element)
      if (page.redirect) add(page.redirect, element)
    }
    const names = addressProperties.get(tagName)
    if (!names) return
    for (const name of names) {
      const value = properties[name]
      if (!value) continue
      if (!name.endsWith('rcSet')) add(String(value), element)
      else for (const {address} of candidatesOf([value].flat().join(', '))) add(address, element)
    }
  }

  walk(tree, (node, ancestors) => {
    if (node.type === 'text') hasText ||= !isBlank(node) && !ancestors.some(hidesText)
    if (node.type !== 'element') return 'skip'
    addElement(node)
    // What a template holds is no part of the page, until a script has filled it in.
    return node.tagName === 'template' ? 'skip' : undefined
  })

  // Most links within the page are in order, and need not be carried on.
  const own = new Set(page.base === undefined ? page.ids : [])
  page.links = page.links.filter(
    ([address]) => !(address[0] === '#' && own.has(address.slice(1))) && !holdsPlaceholder(address)
  )
  page.isShell = hasScripts && !hasText
  if (mayHoldDirective(source)) {
    const {levels, ranges} = readDirectives(tree)
    page.directives = {levels, ranges: [...ranges]}
  }
  return page
}

function hidesText(parent: Parents): boolean {
  return parent.type === 'element' && /^(?:script|noscript|style|title)$/.test(parent.tagName)
}

/** `/new/` in `<meta http-equiv="refresh" content="0; url=/new/">`. */
function refreshAddress(meta: Element): string | undefined {
  if (keywordOf(meta, 'http-equiv') !== 'refresh') return undefined
  const content = (getAttribute(meta, 'content') ?? '').trim()
  const address = /^[\d.]+[\s;,]+(?:url\s*=\s*)?(.+)/is.exec(content)?.[1]
  return address?.replace(/^(["'])(.*)\1$/s, '$2')
}
