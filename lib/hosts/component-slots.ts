import type {ElementContent, Nodes, Parents, Root, RootContent} from 'hast'
import {hasChildren} from '../tree/nodes.js'
import {walk} from '../tree/walk.js'
import {asJsxElement, type JsxElement} from '../tree/mdx-nodes.js'

/**
 * A component such as `<Columns>` may count its children, so a pass must not change their number.
 * While the passes run, each child stands in a fragment (`<>…</>`) of its own. The fragment stays
 * only if the child was removed, or has become several nodes.
 */
export class ComponentSlots {
  private readonly slots = new Set<Nodes>()

  open(component: JsxElement): void {
    component.children = component.children.map((child) => {
      const slot: JsxElement = {
        type: 'mdxJsxTextElement',
        name: null,
        attributes: [],
        children: [child]
      }
      this.slots.add(slot as unknown as Nodes)
      return slot as unknown as ElementContent
    })
  }

  close(tree: Root): void {
    if (this.slots.size === 0) return
    // From the inside out, so that a slot is judged by its final content.
    const closeIn = (parent: Parents): void => {
      const isComponent = Boolean(asJsxElement(parent)?.name)
      parent.children = (parent.children as RootContent[]).flatMap((child) =>
        this.slots.has(child) && hasChildren(child) && (!isComponent || child.children.length === 1)
          ? child.children
          : [child]
      )
    }
    walk(tree, () => undefined, closeIn)
    closeIn(tree)
  }
}
