import type {Element, Nodes, Root} from 'hast'
import {StyleReach} from '../../css/reach.js'
import {isGenerated} from '../../tree/generated.js'
import {declaredTags, type TagKind} from '../../standard/declared-tags.js'
import {doctypeText} from '../../tree/doctype.js'
import {documentParts, type DocumentParts} from '../../tree/document.js'
import {hasImpliedStart} from '../../tree/implied-tags.js'
import type {RuleId} from '../../messages/catalogue/index.js'
import type {Report} from '../../messages/reporter.js'
import type {MessageArguments} from '../../messages/types.js'
import type {RepairSettings} from '../../options/repair.js'
import {hydratedRoots} from '../hydrated.js'
import {readPageCss} from '../page-css.js'
import type {Context} from '../pass.js'
import {createGuesser, type Guess} from './checks/spelling.js'

/** Today's HTML, or one of the two kinds of HTML 4 and XHTML 1. */
export type Version = 'living' | 'strict' | 'loose'

/** What every check and repair needs to know of the page. */
export interface Page extends DocumentParts {
  tree: Root
  source: string
  /** The plugin's settings hold those of its messages too, and in `rehypeTidy` all others. */
  settings: RepairSettings & {language?: string; allowlist?: unknown}
  /** The version that the output will declare. */
  version: Version
  /** Only a part of a page is given, or only a part is wanted. */
  isPart: boolean
  isMdx: boolean
  mayChange: boolean
  /** Our printer follows, and makes the declared encoding that of the output. */
  mendsCharset: boolean
  /** The elements that a script hydrates. Nothing in them is changed. */
  hydrated: ReadonlySet<Nodes>
  kindOf: (tagName: string) => TagKind | undefined
  /** Reads the page's CSS, the first time that a repair has to know. */
  styles: () => StyleReach
  guess: Guess
  report: Report
  /** Reports a fault of an element, unless a tool made it. */
  complain: (
    id: RuleId,
    element: Element,
    ancestors: readonly Nodes[],
    args?: MessageArguments
  ) => void
}

export function describePage(tree: Root, settings: RepairSettings, context: Context): Page {
  const {source, report, isMdx} = context
  const {html, head, body, doctype} = documentParts(tree)
  let reach: StyleReach | undefined
  const isBodyImplied =
    body !== undefined && (hasImpliedStart(body) || (tree.position !== undefined && !body.position))

  function isAuthored(element: Element): boolean {
    // In a whole page, an element that starts at another tag was renamed by an earlier pass.
    if (html && source[element.position?.start.offset ?? -1] === '<') return true
    return !isGenerated(element, tree, source)
  }

  return {
    doctype,
    html,
    head,
    body,
    tree,
    source,
    settings,
    version: versionOf(settings.doctype, doctype ? doctypeText(doctype, source) : ''),
    isPart: !html || (settings.showBodyOnly === 'auto' ? isBodyImplied : settings.showBodyOnly),
    mayChange: !settings.checkOnly && !settings.formatOnly && tree.data?.template !== 'logic',
    hydrated: settings.checkOnly ? new Set() : hydratedRoots(tree, context),
    isMdx,
    mendsCharset: context.isLast && !settings.checkOnly,
    kindOf: declaredTags(settings),
    styles: () => (reach ??= new StyleReach(readPageCss(tree, context))),
    guess: createGuesser(),
    report,
    complain(id, element, ancestors, args) {
      if (isAuthored(element)) report(id, element, ancestors, {tag: element.tagName, ...args})
    }
  }
}

/** The same page, for work whose faults are reported elsewhere. Changes are still reported. */
export function withoutComplaints(page: Page): Page {
  return Object.assign({}, page, {complain: () => undefined})
}

function versionOf(option: string, doctype: string): Version {
  const name = /^(?:auto|user)$/i.test(option) ? doctype : option
  if (/strict|HTML 4(?:\.01?)?\/\/|XHTML (?:1\.1|Basic)/i.test(name)) return 'strict'
  return /loose|transitional|DTD/i.test(name) ? 'loose' : 'living'
}
