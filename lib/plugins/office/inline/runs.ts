import type {Element, Nodes, Text} from 'hast'
import {createText} from '../../../tree/nodes.js'
import type {State} from '../state.js'
import {plainFormat, type Format} from './format.js'

/** `rewrite` joins neighbouring text nodes, unless they have data. */
export const keepApart = Object.freeze({})

export function createRun(value: string, format: Format, {formats}: State): Text {
  const run = {...createText(value), data: keepApart}
  formats.set(run, format)
  return run
}

export function formatOf(node: Nodes, {formats}: State): Format {
  return formats.get(node) ?? plainFormat
}

/** The text that stands directly in a block. */
export function ownText(block: Element): string {
  return block.children.map((node) => (node.type === 'text' ? node.value : '')).join('')
}

/** Removes a number of characters from one end of a block's own text, across its runs. */
export function trimRuns(block: Element, end: 'start' | 'end', length: number): void {
  for (const node of end === 'start' ? block.children : block.children.toReversed()) {
    if (length <= 0) return
    if (node.type !== 'text') continue
    const rest = end === 'start' ? node.value.slice(length) : node.value.slice(0, -length)
    length -= node.value.length
    node.value = rest
  }
}
