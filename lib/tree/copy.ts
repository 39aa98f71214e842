import type {Parents, Root, RootContent} from 'hast'

/** A tree that can be changed without changing the one given. Positions are shared. */
export function copyTree(tree: Root): Root {
  const copy = copyNode(tree)
  const waiting: Parents[] = [copy]
  for (let parent = waiting.pop(); parent; parent = waiting.pop()) {
    const children = (parent.children as RootContent[]).map(copyNode)
    parent.children = children
    for (const child of children) if ('children' in child) waiting.push(child)
    if (parent.type === 'element' && parent.content)
      waiting.push((parent.content = copyNode(parent.content)))
  }
  return copy
}

function copyNode<Node extends Root | RootContent>(node: Node): Node {
  const copy = {...node}
  if (copy.data) copy.data = {...copy.data}
  if (copy.type === 'element') copy.properties = {...copy.properties}
  return copy
}
