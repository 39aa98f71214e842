import type {Root} from 'hast'
import {addData} from '../tree/nodes.js'

/** Moves front matter from the children to `data`, so that nothing is put before it or around it. */
export function liftFrontMatter(tree: Root): void {
  const index = tree.children.findIndex((node) => node.data?.role === 'front-matter')
  const node = tree.children[index]
  if (node?.type !== 'raw') return
  tree.children.splice(index, 1)
  addData(tree, {frontMatter: node.value})
}
