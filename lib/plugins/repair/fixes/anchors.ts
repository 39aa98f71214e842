import type {Element} from 'hast'
import {getAttribute} from '../../../standard/attributes.js'
import {isElement} from '../../../tree/nodes.js'
import {walk} from '../../../tree/walk.js'
import type {RepairPage} from '../page.js'

/** Turns `<a name>` into `<a id>`, where links will still find the same place. */
export function replaceAnchorNames({tree, report}: RepairPage): void {
  const owners = new Map<string, Element>()
  walk(tree, (node) => {
    if (!isElement(node)) return
    const id = getAttribute(node, 'id')
    if (id && !owners.has(id)) owners.set(id, node)
  })
  walk(tree, (node, ancestors) => {
    if (!isElement(node, 'a') || node.data?.template) return
    const actual = getAttribute(node, 'name')
    if (!actual || /\s/.test(actual)) return
    if ((getAttribute(node, 'id') ?? actual) !== actual || (owners.get(actual) ?? node) !== node)
      return
    report('anchor-name-replaced', node, ancestors, {attribute: 'name', actual})
    owners.set(actual, node)
    node.properties.id = actual
    delete node.properties.name
  })
}
