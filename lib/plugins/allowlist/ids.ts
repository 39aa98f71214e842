import type {Element, Root} from 'hast'
import {getAttribute, infoOf, setAttribute} from '../../html/attributes.js'
import {nameSet} from '../../html/elements.js'
import {walk} from '../../html/walk.js'
import type {Report} from '../../messages/reporter.js'

/** Their `name` is a target of links, or a property of `window` or `document`. */
const named = nameSet(
  'a img form embed object iframe map input button select textarea fieldset output'
)

const idLists = new Set(
  'for headers list form aria-activedescendant aria-controls aria-describedby aria-details aria-errormessage aria-flowto aria-labelledby aria-owns popovertarget'
    .split(' ')
    .map((name) => infoOf(name).property)
)

function fragmentOf(url: unknown): string | undefined {
  if (typeof url !== 'string' || !url.startsWith('#')) return undefined
  try {
    return decodeURIComponent(url.slice(1))
  } catch {
    return url.slice(1)
  }
}

/** The ids that the links in a tree point to. */
export function linkTargets(tree: Root): Set<string | undefined> {
  const targets = new Set<string | undefined>()
  walk(tree, (node) => {
    if (node.type === 'element') targets.add(fragmentOf(node.properties.href))
  })
  targets.delete(undefined)
  return targets
}

/** Prefixes ids and names, so that none replaces a global, and has what points to them follow. */
export function prefixIds(tree: Root, prefix: string, report: Report): void {
  const renamed = new Set<string | undefined>()
  const pointers: Element[] = []
  walk(tree, (node, ancestors) => {
    if (node.type !== 'element') return
    for (const property in node.properties) {
      if (property === 'href' || property === 'useMap' || idLists.has(property)) pointers.push(node)
      const attribute = property.toLowerCase()
      if (attribute !== 'id' && (attribute !== 'name' || !named.has(node.tagName))) continue
      const actual = String(node.properties[property])
      if (!actual || actual.startsWith(prefix)) continue
      renamed.add(actual)
      node.properties[property] = prefix + actual
      report('id-prefixed', node, ancestors, {attribute, actual, expected: prefix + actual})
    }
  })

  for (const element of renamed.size > 0 ? new Set(pointers) : []) {
    for (const [property, value] of Object.entries(element.properties)) {
      if (idLists.has(property)) {
        const {attribute} = infoOf(property)
        const ids = getAttribute(element, attribute)?.split(/\s+/) ?? []
        setAttribute(
          element,
          attribute,
          ids.map((id) => (renamed.has(id) ? prefix + id : id)).join(' ')
        )
      } else if (property === 'href' || property === 'useMap') {
        const fragment = String(value).slice(1)
        const isRenamed =
          fragmentOf(value) !== undefined &&
          (renamed.has(fragment) || renamed.has(fragmentOf(value)))
        if (isRenamed) element.properties[property] = `#${prefix}${fragment}`
      }
    }
  }
}
