import type {Root} from 'hast'
import type {CheckSettings, Page} from '../rules/page.js'
import type {Version} from '../standard/known-elements.js'
import {doctypeText} from '../tree/doctype.js'
import {documentParts, isBodyOnly} from '../tree/document.js'
import {readPageCss} from './page-css.js'
import type {Context} from './pass.js'

/** A page as the checks see it, where nothing is to be changed and every element is judged. */
export function describePage(
  tree: Root,
  settings: CheckSettings & {showBodyOnly?: boolean | 'auto'},
  context: Context
): Page {
  const {source, report, isMdx} = context
  const {html, head, body, doctype} = documentParts(tree)
  return {
    doctype,
    html,
    head,
    body,
    tree,
    source,
    settings,
    version: versionOf(settings.doctype ?? 'auto', doctype ? doctypeText(doctype, source) : ''),
    isPart: !html || isBodyOnly(tree, settings.showBodyOnly ?? false),
    isMdx,
    mayChange: false,
    hydrated: new Set(),
    kindOf: () => undefined,
    css: () => readPageCss(tree, context),
    replacesEncoding: () => false,
    isJudged: () => true,
    report
  }
}

function versionOf(option: string, doctype: string): Version {
  const name = /^(?:auto|user)$/i.test(option) ? doctype : option
  if (/strict|HTML 4(?:\.01?)?\/\/|XHTML (?:1\.1|Basic)/i.test(name)) return 'strict'
  return /loose|transitional|DTD/i.test(name) ? 'loose' : 'living'
}
