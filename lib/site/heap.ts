import os from 'node:os'
import {optionTable, type Options} from '../options/table.js'

/** From this size on, a file might use up any heap. */
const largeFile = 2_000_000

/** What a node takes at worst, with its position and its messages, and what Node needs itself. */
const bytesPerNode = 650
const baseHeap = 100_000_000

/** With this much memory, Node's own choice of heap holds the default `maxNodes`. */
const ampleMemory = 4 * 2 ** 30

/** Whether an input of this size might use up the heap. That ends a thread, but not the run. */
export async function mayExhaustHeap(size: number, options: Options): Promise<boolean> {
  if (size > largeFile) return true
  const {maxNodes = optionTable.maxNodes.default} = options
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`
  const memory = Math.min(os.totalmem(), process.constrainedMemory() || Infinity)
  const isUsual = maxNodes === optionTable.maxNodes.default && !/max.(?:old|heap)/.test(flags)
  // Loading `node:v8` would slow the start of every run.
  if (isUsual && memory >= ampleMemory) return false

  const nodes = Math.min(mostNodesIn(size), maxNodes || Infinity)
  const {getHeapStatistics} = await import('node:v8')
  return baseHeap + nodes * bytesPerNode > getHeapStatistics().heap_size_limit
}

/** Each unclosed `<b>` is opened again in every later `<p>x`, so at worst half the bytes go to each. */
function mostNodesIn(size: number): number {
  const [unclosedTags, paragraphs] = [size / 2 / '<b a=1>'.length, size / 2 / '<p>x'.length]
  return size + unclosedTags * paragraphs
}
