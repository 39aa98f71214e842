import {LimitError} from './faults.js'

// `maxNodes` stands for memory. Other things take memory too, and count as a share of a node.

export const attributeShare = 1 / 4
export const faultShare = 1 / 4

/** Counts what a parser builds. A limit of 0 is none. */
export class Budget {
  private spent = 0

  constructor(readonly maxNodes = 0) {}

  spend(nodes: number, offset: number): void {
    this.spent += nodes
    if (this.maxNodes && this.spent > this.maxNodes)
      throw new LimitError('too-many-nodes', this.maxNodes, offset)
  }
}

/**
 * `<` may start only an end tag. `&` starts a reference, `{` a CSS rule or template code, and a
 * control character a fault. `>` may need escaping, and each line has an entry in an index.
 */
const shares = new Float32Array(0xa0).fill(faultShare, 0, 0x20).fill(faultShare, 0x7f)
for (const [character, share] of Object.entries({
  '<': 1 / 2,
  '&': 1 / 4,
  '{': 2,
  '>': 1 / 8,
  '\n': 1 / 16,
  '\r': 1 / 16,
  '\t': 0
})) {
  shares[character.charCodeAt(0)] = share
}

/** Whether a text passes the limit by its characters alone, before anything is built of it. */
export function isPastBudget(source: string, maxNodes: number): boolean {
  if (!maxNodes || source.length * 2 <= maxNodes) return false
  let total = 0
  for (let index = 0; index < source.length; index++) {
    const code = source.charCodeAt(index)
    if (code < shares.length && (total += shares[code] ?? 0) > maxNodes) return true
  }
  return false
}
