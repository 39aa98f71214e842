import type {Nodes, Parents, RootContent} from 'hast'

// No walker recurses: old pages nest deeper than the call stack allows.

/** `ancestors` runs from the root to the parent. It changes as the walk goes on. */
export type Visitor<Result> = (node: RootContent, ancestors: readonly Parents[]) => Result

/** Nodes come in many shapes, so each look at one is slow. This takes as few as it can. */
function childrenOf(node: Nodes): RootContent[] | undefined {
  const {type} = node
  if (type === 'text') return undefined
  if (type === 'element') return (node.content ?? node).children
  return 'children' in node ? node.children : undefined
}

/** The node that holds the children: for a `template`, its content. */
export function holderOf(node: Parents): Parents {
  return node.type === 'element' && node.content ? node.content : node
}

/**
 * Visits every node below `tree` in order, inside templates too. Return `'skip'` to pass over a
 * node's children. `exit` is called for each parent whose children were visited.
 */
export function walk(
  tree: Parents,
  enter: Visitor<unknown>,
  exit?: (node: Parents, ancestors: readonly Parents[]) => void
): void {
  const ancestors: Parents[] = [tree]
  const resumeAt: number[] = []
  let siblings: RootContent[] = holderOf(tree).children
  let index = 0
  for (;;) {
    const node = index < siblings.length ? siblings[index++] : undefined
    if (node) {
      const children = enter(node, ancestors) === 'skip' ? undefined : childrenOf(node)
      if (!children) continue
      ancestors.push(node as Parents)
      resumeAt.push(index)
      siblings = children
      index = 0
    } else {
      const done = ancestors.pop() as Parents
      if (ancestors.length === 0) return
      exit?.(done, ancestors)
      siblings = childrenOf(ancestors[ancestors.length - 1] as Parents) ?? []
      index = resumeAt.pop() ?? 0
    }
  }
}

type ParentVisitor = (parent: Parents, lineage: readonly Parents[]) => void

/**
 * Visits `tree` and each parent below it, before (`enter`) and after (`exit`) those that it holds.
 * Either may give the parent new children. `lineage` runs from the root to the parent itself, so it
 * is the ancestors of those children.
 */
export function walkParents(
  tree: Parents,
  visitors: {skips?: Visitor<boolean>; enter?: ParentVisitor; exit?: ParentVisitor}
): void {
  const {skips, enter, exit} = visitors
  const lineage: Parents[] = [tree]
  enter?.(tree, lineage)
  walk(
    tree,
    (node) => {
      if (!('children' in node) || skips?.(node, lineage)) return 'skip'
      lineage.push(node)
      enter?.(node, lineage)
      return undefined
    },
    (parent) => {
      exit?.(parent, lineage)
      lineage.pop()
    }
  )
  exit?.(tree, lineage)
}

/** Adds a node and its ancestors to a set, so that a later walk can skip all that is not in it. */
export function addLineage(set: Set<Nodes>, node: Nodes, ancestors: readonly Nodes[]): void {
  set.add(node)
  for (let depth = ancestors.length - 1; depth >= 0 && !set.has(ancestors[depth] as Nodes); depth--)
    set.add(ancestors[depth] as Nodes)
}

/**
 * What becomes of a node. Nothing: it stays, and its children are visited. `skip`: it stays, and
 * they are not. `unwrap`: its children take its place. A list: those nodes take its place, and are
 * visited in turn.
 */
export type Verdict = undefined | 'skip' | 'remove' | 'unwrap' | RootContent[]

interface Frame {
  input: RootContent[]
  index: number
  /** Where the new children of the nearest owner begin in the output. */
  from: number
  /** The parent whose children are being rebuilt; not set for nodes that take another's place. */
  owner: Parents | undefined
}

/**
 * Rebuilds the tree from the top in one pass, however much is removed or unwrapped. Text nodes that
 * become neighbours are joined. `exit` sees each parent with its new children, and may remove it.
 */
export function rewrite(
  tree: Parents,
  enter: Visitor<Verdict>,
  exit?: (node: Parents, ancestors: readonly Parents[]) => undefined | 'remove'
): void {
  const ancestors: Parents[] = [tree]
  const frames: Frame[] = [{input: holderOf(tree).children, index: 0, from: 0, owner: tree}]
  // The new children of all open parents, so that one whose children stay needs no new array.
  const output: RootContent[] = []
  for (let frame = frames[0]; frame; frame = frames.at(-1)) {
    const {from, owner} = frame
    const node = frame.index < frame.input.length ? frame.input[frame.index++] : undefined
    if (!node) {
      frames.pop()
      if (!owner) continue
      takeChildren(holderOf(owner), output, from)
      ancestors.pop()
      if (owner !== tree && exit?.(owner, ancestors) === 'remove') output.pop()
      continue
    }
    const verdict = enter(node, ancestors)
    if (verdict === 'remove') continue
    if (verdict === undefined || verdict === 'skip') {
      append(output, from, node)
      const input = verdict === 'skip' ? undefined : childrenOf(node)
      if (!input) continue
      ancestors.push(node as Parents)
      frames.push({input, index: 0, from: output.length, owner: node as Parents})
    } else {
      const input = verdict === 'unwrap' ? childrenOf(node) : verdict
      if (input) frames.push({input, index: 0, from, owner: undefined})
    }
  }
}

/** Moves the end of `output` into a parent, which keeps its array if nothing has changed. */
export function takeChildren(holder: Parents, output: RootContent[], from: number): void {
  const old = holder.children
  let isSame = old.length === output.length - from
  for (let index = 0; isSame && index < old.length; index++)
    isSame = old[index] === output[from + index]
  if (!isSame) holder.children = output.slice(from)
  while (output.length > from) output.pop()
}

function append(output: RootContent[], from: number, node: RootContent): void {
  const last = node.type === 'text' && output.length > from ? output[output.length - 1] : undefined
  if (node.type !== 'text' || last?.type !== 'text' || node.data || last.data) {
    output.push(node)
    return
  }
  last.value += node.value
  if (last.position && node.position) {
    last.position = {start: last.position.start, end: node.position.end}
  }
}
