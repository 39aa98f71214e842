import type {Root} from 'hast'
import {largestSheet, PageCss} from '../css/page-css.js'
import type {Context} from './pass.js'

const rules = {
  unread: 'style-sheet-unread',
  'too-large': 'style-sheet-too-large',
  cycle: 'style-sheet-cycle'
} as const

/** The CSS of a page as it is now. Says once for each sheet that it could not be used, and why. */
export function readPageCss(tree: Root, {file, report, pageSettings}: Context): PageCss {
  const {styleSheets, readStyleSheet} = pageSettings
  const css = new PageCss(tree, {styleSheets, read: (href) => readStyleSheet?.(href, file)})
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
