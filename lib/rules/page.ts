import type {Element, Nodes, Root} from 'hast'
import type {PageCss} from '../css/page-css.js'
import type {Report} from '../messages/reporter.js'
import type {TagKind} from '../standard/declared-tags.js'
import type {Version} from '../standard/known-elements.js'
import type {DocumentParts} from '../tree/document.js'

/** The options that checks go by. */
export interface CheckSettings {
  validate: boolean
  accessibilityCheck?: number
  doctype?: string
  mode?: string
  strictTagsAttributes?: boolean
  warnProprietaryAttributes?: boolean
}

/** What checks know of the page. */
export interface Page extends DocumentParts {
  tree: Root
  source: string
  settings: CheckSettings
  /** The version that the output will declare. */
  version: Version
  /** Only a part of a page is given, or only a part is wanted. */
  isPart: boolean
  isMdx: boolean
  /** Fixes are made. */
  mayChange: boolean
  /** The elements that a script hydrates, or that stand in an ignored range. Nothing in them is changed. */
  hydrated: ReadonlySet<Nodes>
  /** What the user declared a tag to be. */
  kindOf: (tagName: string) => TagKind | undefined
  css: () => PageCss
  /** Whether our printer will write the name of its own encoding in place of this one. */
  replacesEncoding: (label: string) => boolean
  /** Whether the faults of an element are reported. The author cannot mend those that a tool made. */
  isJudged: (element: Element) => boolean
  report: Report
}

export function validates({settings}: Page): boolean {
  return settings.validate
}

/** Older versions had other content models, and the branches of a template are not all taken. */
export function validatesStructure({settings, version, tree}: Page): boolean {
  return settings.validate && version === 'living' && tree.data?.template !== 'logic'
}

/** For advice of a WCAG level: 1 to 3 for A to AAA. */
export function advisesAt(level: number): (page: Page) => boolean {
  return ({settings}) => (settings.accessibilityCheck ?? 0) >= level
}
