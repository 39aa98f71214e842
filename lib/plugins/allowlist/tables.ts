import type {Element} from 'hast'
import {nameSet} from '../../standard/elements.js'
import type {Policy} from './policy.js'
import {relation} from '../../standard/name-tables.js'
import {isElement} from '../../tree/nodes.js'

// A table with a level missing does not survive parsing: its content would be thrown out of it, or
// the level put back. So the parts stand or fall together.

const rowGroups = nameSet('thead tbody tfoot')

const parents = relation({
  'caption colgroup thead tbody tfoot': 'table',
  col: 'colgroup table',
  tr: 'table thead tbody tfoot',
  'td th': 'tr'
})

/** What `table` or one of its parts can be under a parent that was kept; nothing if it has to go. */
export function tableTagFor(tag: string, parent: string, policy: Policy): string | undefined {
  const cell = ['td', 'th'].find((name) => policy.allowsTag(name))
  if (tag === 'table')
    return cell && policy.allowsTag(tag) && policy.allowsTag('tr') ? tag : undefined
  const isLoose = parent === 'template' && policy.allowsTag('table')
  if (!isLoose && !parents.get(tag)?.includes(parent)) return undefined
  if (tag === 'col') return policy.allowsTag(tag) && policy.allowsTag('colgroup') ? tag : undefined
  if (policy.allowsTag(tag)) return tag
  if (rowGroups.has(tag)) return 'tbody'
  return tag === 'td' || tag === 'th' ? cell : undefined
}

/** Takes out the captions that a kept table cannot hold, for them to stand before it. */
export function takeCaptions(table: Element, policy: Policy): Element[] {
  if (policy.allowsTag('caption')) return []
  const captions = table.children.filter((child) => isElement(child, 'caption'))
  if (captions.length > 0)
    table.children = table.children.filter((child) => !isElement(child, 'caption'))
  return captions
}
