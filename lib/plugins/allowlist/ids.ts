import type {Element, Parents, Root} from 'hast'
import {getAttribute, infoOf, setAttribute} from '../../standard/attributes.js'
import {nameSet} from '../../standard/elements.js'
import {walk} from '../../tree/walk.js'
import type {Report} from '../../messages/reporter.js'
import {decodeFragment} from '../../standard/urls.js'

/** Their `name` is a target of links, or a property of `window` or `document`. */
const named = nameSet(
  'a img form embed object iframe map input button select textarea fieldset output'
)

const idLists = nameSet(
  'for headers list form aria-activedescendant aria-controls aria-describedby aria-details aria-errormessage aria-flowto aria-labelledby aria-owns popovertarget'
)

function fragmentOf(url: unknown): string | undefined {
  return typeof url === 'string' && url.startsWith('#') ? decodeFragment(url.slice(1)) : undefined
}

/** The ids that the links in a tree point to. */
export function linkTargets(tree: Root): Set<string | undefined> {
  const targets = new Set<string | undefined>()
  walk(tree, (node) => {
    if (node.type === 'element' && node.tagName === 'a')
      targets.add(fragmentOf(node.properties.href))
  })
  return targets
}

/** Prefixes ids and names, so that none replaces a global, and has what points to them follow. */
export class Ids {
  private readonly renamed = new Set<string | undefined>()
  private readonly pointers: [Element, attribute: string][] = []

  constructor(
    private readonly prefix: string,
    private readonly prefixed: readonly string[],
    private readonly report: Report
  ) {}

  /** Sees each attribute that stays. Gives its new value, if it is an id or a name. */
  visit(
    element: Element,
    ancestors: readonly Parents[],
    attribute: string,
    actual: string
  ): string | undefined {
    const {prefix} = this
    if (
      attribute === 'href' || attribute === 'usemap'
        ? actual.startsWith('#')
        : idLists.has(attribute)
    ) {
      this.pointers.push([element, attribute])
    }
    const isName = attribute === 'id' || (attribute === 'name' && named.has(element.tagName))
    if (!isName || !this.prefixed.includes(attribute) || !actual || actual.startsWith(prefix))
      return undefined
    this.renamed.add(actual)
    this.report('id-prefixed', element, ancestors, {attribute, actual, expected: prefix + actual})
    return prefix + actual
  }

  /** A link to an id that is not in the tree may be meant for the page around it, and stays. */
  redirectPointers(): void {
    const {prefix, renamed} = this
    for (const [element, attribute] of this.pointers) {
      const value = getAttribute(element, attribute) ?? ''
      if (!(infoOf(attribute).property in element.properties)) continue
      if (idLists.has(attribute)) {
        setAttribute(
          element,
          attribute,
          value.replace(/\S+/g, (id) => (renamed.has(id) ? prefix + id : id))
        )
      } else if (renamed.has(value.slice(1)) || renamed.has(fragmentOf(value))) {
        setAttribute(element, attribute, `#${prefix}${value.slice(1)}`)
      }
    }
  }
}
