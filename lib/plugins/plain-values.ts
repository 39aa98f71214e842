import type {Root} from 'hast'
import {StyleReach} from '../css/reach.js'
import {attributeName} from '../standard/attributes.js'
import {exactValue} from '../tree/exact-values.js'
import {walk} from '../tree/walk.js'
import {hydratedRoots} from './hydrated.js'
import {knownPage, readPageCss} from './page-css.js'
import type {Context} from './pass.js'

/**
 * Lets `checked="checked"` be printed as `checked`, and `class=" a  b"` as `class="a b"`, unless a
 * selector may look at the attribute.
 */
export function allowPlainValues(tree: Root, context: Context): void {
  const elements = knownPage(tree, context).resources.withExactValues
  // What a script hydrates is printed as it came, except by the minifier.
  if (elements.length === 0 || (tree.data?.minified && hydratedRoots(tree, context).size > 0))
    return
  const reach = new StyleReach(readPageCss(tree, context))
  if (reach.css.hasUnread) return
  for (const {data} of elements) {
    const named = Object.entries(data?.exactValues ?? {}).filter(([property]) =>
      reach.names(`[${attributeName(property).toLowerCase()}`)
    )
    if (data) data.exactValues = named.length > 0 ? Object.fromEntries(named) : undefined
  }
}

/** XML's spelling of `disabled` is `disabled="disabled"`. Where a selector would notice that, it is `disabled=""`. */
export function keepFlagsEmpty(tree: Root, context: Context): void {
  const {flags} = knownPage(tree, context).resources
  if (flags.size === 0) return
  const reach = new StyleReach(readPageCss(tree, context))
  const named = [...flags].filter((flag) => reach.names(`[${attributeName(flag).toLowerCase()}`))
  if (named.length === 0) return
  walk(tree, (node, ancestors) => {
    if (node.type !== 'element') return
    for (const flag of named) {
      if (node.properties[flag] !== true || exactValue(node, flag, '') !== undefined) continue
      const spelt = {...node, properties: {...node.properties, [flag]: attributeName(flag)}}
      if (reach.selectorNoticing(node, spelt, ancestors) !== undefined)
        ((node.data ??= {}).exactValues ??= {})[flag] = {read: '', written: ''}
    }
  })
}
