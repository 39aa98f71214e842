import {resolveSettings, type Options} from '../options/table.js'
import {createTransformer, type Transformer} from './pass.js'
import {cleanTree, formatTree} from './passes.js'

/** Repairs, cleans and indents a tree: all the tree plugins, in the right order. */
export function rehypeTidy(options?: Options | null): Transformer {
  return createTransformer((tree, settings, context) => {
    cleanTree(tree, settings, context)
    formatTree(tree, settings, context)
  }, resolveSettings(options))
}
