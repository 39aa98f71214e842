import type {Root} from 'hast'
import {largestSheet, PageCss} from '../css/page-css.js'
import {documentParts} from '../tree/document.js'
import {findResources} from '../tree/resources.js'
import type {Context, KnownPage} from './pass.js'

const rules = {
  unread: 'style-sheet-unread',
  'too-large': 'style-sheet-too-large',
  cycle: 'style-sheet-cycle'
} as const

/** A pass that adds or removes sheets, scripts or `meta` elements deletes `context.known` when it is done. */
export function knownPage(tree: Root, context: Context): KnownPage {
  const {html} = documentParts(tree)
  if (context.known?.tree !== tree || context.known.html !== html)
    context.known = {tree, html, resources: findResources(tree)}
  return context.known
}

/** The CSS of a page. Says once for each sheet that it could not be used, and why. */
export function readPageCss(tree: Root, context: Context): PageCss {
  const {file, report, pageSettings} = context
  const {styleSheets, readStyleSheet} = pageSettings
  const known = knownPage(tree, context)
  if (known.css) return known.css
  const css = (known.css = new PageCss(tree, known.resources, {
    styleSheets,
    read: (href) => readStyleSheet?.(href, file)
  }))
  if (css.faults.length === 0) return css
  // An earlier pass or plugin may have said it already.
  const said = new Set(
    file.messages.filter(({ruleId}) => ruleId?.startsWith('style-sheet-')).map(({actual}) => actual)
  )
  for (const {kind, href, cause, element, ancestors} of css.faults) {
    if (said.has(href)) continue
    said.add(href)
    const id = kind === 'unread' && cause ? 'style-sheet-refused' : rules[kind]
    report(id, element ?? {}, ancestors, {actual: href, cause: cause ?? '', limit: largestSheet})
  }
  return css
}
