import type {Element, Nodes, Root} from 'hast'
import {StyleReach} from '../../css/reach.js'
import {encodingName} from '../../options/encodings.js'
import type {RepairSettings} from '../../options/repair.js'
import type {Settings} from '../../options/table.js'
import {check, type Check, type Listed, type Visit} from '../../rules/check.js'
import type {Page} from '../../rules/page.js'
import {declaredTags} from '../../standard/declared-tags.js'
import {isGenerated} from '../../tree/generated.js'
import {addLineage} from '../../tree/walk.js'
import {describePage} from '../checked-page.js'
import {hydratedRoots} from '../hydrated.js'
import type {Context} from '../pass.js'
import {isHydrated} from '../../rules/place.js'

/** What the fixes know of the page, beside what the checks do. */
export interface RepairPage extends Page {
  /** Among the other plugins, the settings hold theirs too. */
  settings: RepairSettings & Partial<Pick<Settings, 'allowlist'>>
  /** Reads the page's CSS, the first time that a fix has to know. */
  styles: () => StyleReach
  /** The elements that the fixes after the walk have to look at, and their ancestors. */
  concerned: Set<Nodes>
}

export function describeForRepair(
  tree: Root,
  settings: RepairSettings,
  context: Context
): RepairPage {
  const page = describePage(tree, settings, context)
  const {html, source} = page
  const {checkOnly, formatOnly} = settings
  let reach: StyleReach | undefined
  return Object.assign(page, {
    settings,
    mayChange: !checkOnly && !formatOnly && tree.data?.template !== 'logic',
    hydrated: checkOnly ? page.hydrated : hydratedRoots(tree, context),
    kindOf: declaredTags(settings),
    replacesEncoding: (label: string) =>
      context.isLast && !checkOnly && (encodingName(label) ?? 'utf-8') !== 'utf-8',
    // In a whole page, an element that starts at another tag was renamed by an earlier pass.
    isJudged: (element: Element) =>
      (html !== undefined && source[element.position?.start.offset ?? -1] === '<') ||
      !isGenerated(element, tree, source),
    styles: () => (reach ??= new StyleReach(page.css())),
    concerned: new Set<Nodes>()
  })
}

const hasHydrated = ({hydrated}: Page): boolean => hydrated.size > 0

/** A fix that is made during the walk. It listens as a check does, but only where the page may change. */
export function fix<Facts>(definition: Check<never, Facts, RepairPage>): Listed<never, RepairPage> {
  const {when} = definition
  return check<never, Facts, RepairPage>({
    ...definition,
    when: (page) => page.mayChange && (when?.(page) ?? true),
    skips: isHydrated,
    maySkip: hasHydrated
  })
}

/** Marks an element for a fix that changes the shape of the tree, and so waits until the walk is over. */
export function markConcerned(element: Element, {page, ancestors}: Visit<never, RepairPage>): void {
  addLineage(page.concerned, element, ancestors)
}
