import type {Root} from 'hast'
import {replaceCdata} from '../../hosts/cdata.js'
import {stripOfficeTagsInText} from '../../hosts/office-tags-in-text.js'
import type {AllowlistSettings} from '../../options/allowlist.js'
import {mayBeProse} from '../../syntax/html/prose.js'
import {rewrite, walk} from '../../tree/walk.js'
import type {Context, Pass} from '../pass.js'
import {filterByAllowlist, policyFor} from './filter.js'
import {readMarkup} from './read-markup.js'
import {recoverWords} from './swallowed-words.js'

/** Puts right what a parser has misread, so that the list judges what the author meant, and then filters. */
export const readAndFilter: Pass<AllowlistSettings> = (tree, settings, context) => {
  if (settings.stripCdata) stripCdata(tree, context)
  stripOfficeTagsInText(tree, context.source, context.report)
  readKeptMarkup(tree)
  recoverWords(tree, policyFor(settings), context)
  filterByAllowlist(tree, settings, context)
}

/** Our parser left this as written for the sake of its template code, which now goes or becomes text. */
function readKeptMarkup(tree: Root): void {
  rewrite(tree, (node) => {
    const kept = node.type === 'raw' ? node.data?.kept : undefined
    if (node.type !== 'raw' || !(kept === 'markup' || (kept === 'code' && mayBeProse(node.value))))
      return undefined
    return readMarkup(node.value, node)
  })
}

/** Takes away the `<![CDATA[` and `]]>` that feeds leave behind. */
function stripCdata(tree: Root, {source, report}: Context): void {
  const args = {option: 'stripCdata'}
  replaceCdata(
    tree,
    source,
    () => true,
    (markup, comment, ancestors) => {
      report('text-normalized', comment, ancestors, args)
      return readMarkup(markup.replaceAll('<![CDATA[', ''), comment)
    }
  )
  walk(tree, (node, ancestors) => {
    if (node.type !== 'text' || !/<!\[CDATA\[|\]\]>/.test(node.value)) return
    node.value = node.value.replace(/<!\[CDATA\[|\]\]>/g, '')
    report('text-normalized', node, ancestors, args)
  })
}
