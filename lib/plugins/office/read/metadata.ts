import type {Element, Root} from 'hast'
import {getAttribute} from '../../../standard/attributes.js'
import {isElement, textOf} from '../../../tree/nodes.js'
import {returnToHead} from '../../../tree/return-to-head.js'
import {rewrite} from '../../../tree/walk.js'
import type {Report} from '../../../messages/reporter.js'
import type {State} from '../state.js'

const producerMeta =
  /^(?:generator|progid|originator|cocoaversion|created|changed(?:by)?|template|microsoft .*|content-style-type|appversion|docsecurity|hyperlinkschanged|linksuptodate|scalecrop|sharedoc)$/i
const producerLink =
  /^(?:file-list|edit-time-data|ole-object-data|themedata|colorschememapping|datastoreitem|main-file|preview|original-file)$/i
const producerSheet = /mso-|lst-kix/
/** A site's own sheet may have a rule for `.MsoNormal` or an `mso-` property, but not these. */
const wordsOwnSheet =
  /\/\* (?:Font|Style|List) Definitions \*\/|mso-style-name|p\.MsoNormal,\s*li\.MsoNormal/
const producerScript = /msoCommentShow|fnBuildFrameset|fnUpdateTabs|g_iIEVer/

/** Removes style sheets, which have been read, and the producer's meta, link and script elements. */
export function removeMetadata(state: State): void {
  const {tree, page, report, opaque, foreign} = state
  // In Markdown and in a site's page, a sheet may well be the author's own.
  const ownsAllSheets = tree === page && foreign.size === 0
  let hasCharset = false

  function isUseless(element: Element, isInHead: boolean): boolean {
    const attribute = (name: string): string => getAttribute(element, name) ?? ''
    switch (element.tagName) {
      case 'style':
        return (
          ownsAllSheets || [producerSheet, wordsOwnSheet].some((sign) => sign.test(textOf(element)))
        )
      case 'script':
        return producerScript.test(textOf(element))
      case 'link':
        return producerLink.test(attribute('rel'))
      case 'meta': {
        const name = attribute('name') || attribute('http-equiv')
        if (!attribute('charset') && !/charset=/i.test(attribute('content')))
          return producerMeta.test(name) || (name !== '' && attribute('content').trim() === '')
        const isNeeded = isInHead && !hasCharset
        hasCharset ||= isNeeded
        return !isNeeded
      }
      default:
        return false
    }
  }

  returnToHead(tree)
  rewrite(tree, (node, ancestors) => {
    if (node.type !== 'element') return undefined
    if (!isUseless(node, isElement(ancestors.at(-1), 'head')))
      // The repair would move a sheet in a `select` to the head, for the next run to find.
      return opaque.has(node) && node.tagName !== 'select' ? 'skip' : undefined
    report('office-markup-removed', node, ancestors, {actual: `<${node.tagName}>`})
    return 'remove'
  })
}

/** Where Word's page was built into a site, its sheet is in the head, outside the part that is cleaned. */
export function removeWordSheets(page: Root, report: Report): void {
  rewrite(page, (node, ancestors) => {
    if (!isElement(node, 'style') || !wordsOwnSheet.test(textOf(node))) return undefined
    report('office-markup-removed', node, ancestors, {actual: '<style>'})
    return 'remove'
  })
}
