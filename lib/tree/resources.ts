import type {Element, Parents, Root} from 'hast'
import {mayMarkHydration} from './hydration.js'
import {walk} from './walk.js'
import {hasAttribute} from '../standard/attributes.js'
import {withItem} from '../standard/short-lists.js'
import {ignoreMarkOf} from './ignore-marks.js'

/**
 * An element with its nearest ancestors. It is a class, as V8 learns that the objects of a literal live
 * long and then makes them among the old ones. Each would keep its whole tree past the page's end.
 */
export class Placed {
  readonly ancestors: Parents[]
  constructor(
    readonly element: Element,
    ancestors: readonly Parents[]
  ) {
    this.ancestors = ancestors.slice(-50)
  }
}

/** What a page brings along besides its content. One walk finds it for all who ask. */
export interface Resources {
  /** Each `style`, `link`, `base` and `script` in order. */
  elements: Placed[]
  metas: Placed[]
  /** For each element with an `onclick` or its like, their code. */
  handlers: Map<Element, string[]>
  /** Each element with a value that is printed just as it was written. */
  withExactValues: Element[]
  /** The properties that are `true` somewhere, such as `disabled`. */
  flags: Set<string>
  /** The parents of each `<template shadowrootmode>`. */
  shadowHosts: Set<Parents | undefined>
  hasComments: boolean
  hasIgnoredRange: boolean
  /** Something looks like a framework's mark, so a closer look is worth its time. */
  mayBeHydrated: boolean
}

export function findResources(tree: Root): Resources {
  const found: Resources = {
    elements: [],
    metas: [],
    handlers: new Map(),
    withExactValues: [],
    flags: new Set(),
    shadowHosts: new Set(),
    hasComments: false,
    hasIgnoredRange: false,
    mayBeHydrated: false
  }
  walk(tree, (node, ancestors) => {
    const {type} = node
    if (type === 'text') return
    found.mayBeHydrated ||= mayMarkHydration(node)
    found.hasComments ||= type === 'comment'
    if (type !== 'element') return void (found.hasIgnoredRange ||= ignoreMarkOf(node) === 'start')
    const {tagName, properties} = node
    for (const name in properties) {
      const value = properties[name]
      if (value === true) found.flags.add(name)
      else if (name[0] === 'o' && name[1] === 'n')
        found.handlers.set(node, withItem(found.handlers.get(node) ?? [], String(value)))
    }
    if (node.data?.exactValues) found.withExactValues.push(node)
    if (tagName === 'style' || tagName === 'link' || tagName === 'script' || tagName === 'base')
      found.elements.push(new Placed(node, ancestors))
    else if (tagName === 'meta') found.metas.push(new Placed(node, ancestors))
    else if (tagName === 'template' && hasAttribute(node, 'shadowrootmode'))
      found.shadowHosts.add(ancestors.at(-1))
  })
  return found
}

/** Whether the page's content security policy lists hashes, which any change to its inline code would break. */
export function listsHashes({metas}: Resources): boolean {
  return metas.some(({element}) => /'sha\d+-/.test(String(element.properties.content)))
}
