import GithubSlugger from 'github-slugger'
import type {State} from 'hast-util-to-mdast'
import {toHtml} from 'hast-util-to-html'
import type {Heading, Html, Link} from 'mdast'
import {createElement} from '../tree/nodes.js'
import {inlineRaw} from './raw.js'

const placesByRun = new WeakMap<State, Places>()

/** Leads the links within one document to its headings, whichever of the two comes first. */
export class Places {
  private readonly slugger = new GithubSlugger()
  private readonly headings = new Map<string, {slug: string; node: Heading}>()
  private readonly waiting = new Map<string, Link[]>()
  private readonly keptIds = new Set<string>()

  static of(state: State): Places {
    const places = placesByRun.get(state) ?? new Places()
    placesByRun.set(state, places)
    return places
  }

  /** Call this for every heading, in order: GitHub numbers those with the same text. */
  addHeading(text: string, ids: readonly string[] = [], node?: Heading): void {
    const slug = this.slugger.slug(text)
    if (!node) return
    for (const id of ids) {
      this.headings.set(id, {slug, node})
      if (slug) for (const link of this.waiting.get(id) ?? []) link.url = `#${slug}`
      if (!slug || this.keptIds.has(id)) node.children.unshift(bookmark(id))
    }
  }

  addLink(id: string, link: Link): void {
    const slug = this.headings.get(id)?.slug
    if (slug) link.url = `#${slug}`
    else if (this.waiting.has(id)) this.waiting.get(id)?.push(link)
    else this.waiting.set(id, [link])
  }

  /** A link that stays HTML keeps its address, so its heading must keep the id. */
  keepId(id: string): void {
    const heading = this.headings.get(id)
    if (heading?.slug && !this.keptIds.has(id)) heading.node.children.unshift(bookmark(id))
    this.keptIds.add(id)
  }
}

export function bookmark(id: string): Html {
  return inlineRaw(toHtml(createElement('a', {id})))
}

/** The id that a link within the document leads to. */
export function targetOf(href: unknown, {elementById}: State): string | undefined {
  if (typeof href !== 'string' || !href.startsWith('#')) return undefined
  try {
    return [href.slice(1)].find((id) => elementById.has(id)) ?? decodeURIComponent(href.slice(1))
  } catch {
    return undefined
  }
}
