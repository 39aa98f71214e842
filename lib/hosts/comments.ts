import type {Root} from 'hast'
import {rewrite} from '../tree/walk.js'
import type {Report} from '../messages/reporter.js'

export function removeComments(tree: Root, report: Report): void {
  rewrite(tree, (node, ancestors) => {
    if (node.type !== 'comment') return undefined
    report('comment-removed', node, ancestors)
    return 'remove'
  })
}
