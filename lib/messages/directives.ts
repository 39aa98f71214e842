import type {Nodes, Root} from 'hast'
import {commentText, hasChildren, isBlank} from '../tree/nodes.js'
import {walk} from '../tree/walk.js'
import {normalizeName, type Level, type Levels} from './levels.js'
import {lastAtOrBefore} from '../tree/locate.js'

/** What comments in a page ask for, by the names of rules. The name `*` stands for every rule. */
export interface Directives {
  levels: Levels
  /** The elements that a rule is muted in, as rising offsets: start, end, start, end. */
  ranges: Map<string, number[]>
}

const directive = /^\s*tidy-(mute-next|mute|info|warning|error)(?:\s+([\s\S]*))?$/

/** A quick test that spares most pages the walk of `readDirectives`. */
export function mayHoldDirective(text: string): boolean {
  return /tidy-(?:mute|info|warning|error)/.test(text)
}

/** Reads `<!-- tidy-mute id -->`, `<!-- tidy-mute-next id -->` and `<!-- tidy-error id -->`. A stranger's have no effect. */
export function readDirectives(tree: Root): Directives {
  const directives: Directives = {levels: [], ranges: new Map()}
  if (tree.data?.filtered) return directives
  let waiting: string[] = []

  walk(tree, (node) => {
    const [, verb, names = ''] = directive.exec(commentText(node) ?? '') ?? []
    if (verb) {
      const ids = names.trim() ? names.split(/[\s,]+/).map(normalizeName) : ['*']
      if (verb === 'mute-next') waiting.push(...ids)
      else
        for (const id of ids)
          directives.levels.push([id, verb === 'mute' ? 'off' : (verb as Level)])
    } else if (waiting.length > 0 && hasChildren(node) && !isBlank(node)) {
      for (const id of waiting) addRange(directives, id, node)
      waiting = []
    }
  })
  return directives
}

function addRange(directives: Directives, id: string, node: Nodes): void {
  const start = node.position?.start.offset
  const end = node.position?.end.offset
  if (start === undefined || end === undefined) return
  const ranges = directives.ranges.get(id) ?? []
  if (start >= (ranges.at(-1) ?? 0)) ranges.push(start, end)
  directives.ranges.set(id, ranges)
}

export function isMutedAt(
  directives: Directives,
  names: readonly string[],
  offset: number
): boolean {
  return [...names, '*'].some(
    (name) => lastAtOrBefore(directives.ranges.get(name) ?? [], offset) % 2 === 0
  )
}
