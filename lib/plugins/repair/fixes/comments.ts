import {holdsPlaceholder} from '../../../tree/template-marks.js'
import {fix} from '../page.js'

/** In SGML, which older HTML is, `--` ends a comment: `<!-- a -- b -->` becomes `<!-- a == b -->`. */
export const fixComments = fix({
  when: ({settings: {fixBadComments}, version}) =>
    fixBadComments === 'auto' ? version !== 'living' : fixBadComments,
  node(node, {page, ancestors}) {
    if (node.type !== 'comment' || !node.value.includes('--')) return
    // Conditional comments, includes and template code are read by programs.
    if (/^[[#]/.test(node.value) || holdsPlaceholder(node.value)) return
    page.report('comment-repaired', node, ancestors)
    node.value = node.value.replace(/--+/g, (hyphens) => '='.repeat(hyphens.length))
  }
})
