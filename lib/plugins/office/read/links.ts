import type {Element} from 'hast'
import {htmlTagNames} from 'html-tag-names'
import {getAttribute} from '../../../standard/attributes.js'
import {isElement} from '../../../tree/nodes.js'
import {walk} from '../../../tree/walk.js'
import type {State} from '../state.js'
import {asContent, eachParent, isContent, rewriteElements} from '../tree.js'
import {decodeFragment} from '../../../standard/urls.js'

const idReferences = ['for', 'headers', 'aria-labelledby']

/** Frees links from their detours, and notes which bookmarks are in use. */
export function resolveLinks(state: State): void {
  const bookmarks = new Set<string>()
  walk(state.tree, (node) => {
    if (isElement(node)) for (const name of bookmarksOf(node)) bookmarks.add(name)
  })

  rewriteElements(state, (element, ancestors) => {
    const href = element.tagName === 'a' ? getAttribute(element, 'href') : undefined
    const expected = href && directLink(href, bookmarks)
    if (!expected) return undefined
    state.report('office-link-unwrapped', element, ancestors, {attribute: 'href', expected})
    element.properties.href = expected
    return undefined
  })

  walk(state.page, (node) => {
    if (isElement(node)) noteTargets(node, state.targets)
  })
}

/** Removes the bookmarks whose last link has gone since: it was empty, or was led elsewhere. */
export function removeStaleBookmarks(state: State): void {
  // Around a paste, the page may still link to them.
  if (state.targets.size === 0 || state.tree !== state.page) return
  const targets = new Set<string>()
  walk(state.tree, (node) => {
    if (isElement(node)) noteTargets(node, targets)
    const format = state.formats.get(node)
    if (!format || !(isContent(node) || format.isPreformatted)) return
    for (const mark of format.marks)
      if (mark.slot === 'a') noteTargets({...mark, type: 'element', children: []}, targets)
  })
  const stale = new Set([...state.targets].filter((id) => !targets.has(id)))
  if (stale.size === 0) return
  for (const id of stale) state.targets.delete(id)
  eachParent(state, (parent, lineage) => {
    const kept = parent.children.filter((node) => {
      const isBookmark =
        isElement(node, 'a') && node.children.length === 0 && state.opaque.has(node)
      if (!isBookmark) return true
      const id = String(node.properties.id)
      if (!stale.has(id) || isBookmarkKept(id, state)) return true
      state.report('office-bookmark-removed', node, lineage, {actual: id})
      return false
    })
    parent.children = asContent(kept)
  })
}

function noteTargets(element: Element, targets: Set<string>): void {
  const {tagName} = element
  const {href} = element.properties
  // On a `div` or a `span`, `href` links to nothing and is about to go.
  const isLink = (): boolean => !htmlTagNames.includes(tagName) || /^(?:a|area|link)$/.test(tagName)
  if (typeof href === 'string' && href.includes('#') && isLink()) {
    const fragment = href.slice(href.indexOf('#') + 1)
    targets.add(fragment).add(decodeFragment(fragment))
  }
  for (const name of idReferences) {
    for (const id of getAttribute(element, name)?.split(' ') ?? []) targets.add(id)
  }
}

export function bookmarksOf({tagName, properties: {id, name}}: Element): string[] {
  const names = id ? [String(id)] : []
  return tagName === 'a' && name && name !== id ? [...names, String(name)] : names
}

export function isBookmarkKept(name: string, {targets, settings}: State): boolean {
  if (targets.has(name)) return true
  return settings.keep.includes('bookmarks') && !/^(?:docs-internal-guid|_GoBack|_x0000)/.test(name)
}

function directLink(href: string, bookmarks: ReadonlySet<string>): string | undefined {
  // The clipboard turns a link within the document into one to a temporary copy of it.
  const fragment = /^(?:file|applewebdata|about):[^#]*#(.+)/i.exec(href)?.[1]
  if (fragment) return bookmarks.has(fragment) ? `#${fragment}` : undefined
  let direct: string | undefined
  for (let next = redirectTarget(href); next; next = redirectTarget(next)) direct = next
  return direct
}

function redirectTarget(href: string): string | undefined {
  if (!/^https?:\/\/(?:www\.)?google\.com\/url\?/i.test(href) || !URL.canParse(href))
    return undefined
  const {searchParams} = new URL(href)
  const target = searchParams.get('q') ?? searchParams.get('url') ?? ''
  // Behind the redirect a script would not have run; as the link itself it would.
  return /^(?:(?:https?|ftp|mailto|tel):|#)/i.test(target) ? target : undefined
}
