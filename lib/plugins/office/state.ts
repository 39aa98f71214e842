import type {Element, Nodes, Root} from 'hast'
import {isFullQuirks} from '../../tree/document.js'
import type {Report} from '../../messages/reporter.js'
import type {OfficeSettings} from '../../options/office.js'
import {readPageCss} from '../page-css.js'
import type {Context} from '../pass.js'
import {plainFormat, type Format} from './inline/format.js'
import type {Habits} from './read/producers/habits.js'
import {OfficeStyles} from './read/styles.js'

/** What is known of a page before anything in it changes. */
export interface PageFacts {
  /** The whole page, of which only a part may be cleaned. */
  page: Root
  producers: readonly Habits[]
  /** Elements that no step looks into. */
  opaque: Set<Nodes>
  /** Elements that keep their tag and attributes, because no office program wrote them. */
  foreign: Set<Nodes>
}

/** What a block's styles said, noted before they are removed. Lengths are in points. */
export interface BlockFacts {
  marginLeft: number
  textIndent: number
  /** As `styleKey` spells it. */
  styleName: string
  /** The element that the paragraph's named style puts around it and its like neighbours. */
  wrapper?: string
  /** Word's `mso-list`, such as `l0 level1 lfo1`. */
  list?: string
  listStyle?: string
  format: Format
  /** The CSS that the `keep` option retains. */
  keptStyle?: string
  /** The user's `styles` option says what the block is, so nothing is inferred about it. */
  isMappedByUser?: boolean
  /** The heading level that Word's outline view gives the paragraph. */
  outlineLevel?: number
  isCentered?: boolean
  /** Word's `mso-element`, which names the frame that the block stands in. */
  frame?: string
  /** A box with a line at its top alone, as Outlook draws between two messages. */
  hasRuleAbove?: boolean
  /** Only for tables, cells and quotations. Not set where the markup does not say. */
  hasBorder?: boolean
  background?: string
  /** What an inference took the paragraph for. */
  role?: 'caption' | 'contents'
  /** The block belongs to the list item before it. */
  continuesItem?: boolean
}

/** Where a producer says that an item belongs, however its lists are nested. */
export interface ListPlace {
  id?: string
  level: number
  /** How the number is shown, in Word's notation: `%1.%2.` for 4.2. */
  pattern?: string
}

/** What the steps of one run share. */
export interface State extends PageFacts {
  tree: Root
  settings: OfficeSettings
  report: Report
  isMdx: boolean
  isQuirksMode: boolean
  styles: OfficeStyles
  /** The format of each text run, picture and line break, once formatting tags are gone. */
  formats: Map<Nodes, Format>
  blocks: Map<Element, BlockFacts>
  listPlaces: Map<Element, ListPlace>
  /** Named styles that a producer gives in another way than by a class. */
  styleNames: Map<Element, string>
  /** The boxes that hold what is printed at the top or the foot of every page. */
  runningBoxes: Set<Element>
  /** What tracked changes took out, and the rows and paragraphs that it stood in. */
  dropped: {changes: Element[]; holders: Set<Element>}
  /** The ids and bookmark names that something refers to. */
  targets: Set<string>
}

export function createState(
  tree: Root,
  survey: PageFacts,
  settings: OfficeSettings,
  context: Context
): State {
  const {report, source, isMdx} = context
  return {
    ...survey,
    tree,
    settings,
    report,
    isMdx,
    isQuirksMode: isFullQuirks(tree, source),
    styles: new OfficeStyles(readPageCss(survey.page, context)),
    formats: new Map(),
    blocks: new Map(),
    listPlaces: new Map(),
    styleNames: new Map(),
    runningBoxes: new Set(),
    dropped: {changes: [], holders: new Set()},
    targets: new Set()
  }
}

/** Adds to what is known of a block. Paragraphs made from one box share facts, so they are copied. */
export function noteFacts(block: Element, facts: Partial<BlockFacts>, {blocks}: State): void {
  const known = blocks.get(block) ?? {
    marginLeft: 0,
    textIndent: 0,
    styleName: '',
    format: plainFormat
  }
  blocks.set(block, {...known, ...facts})
}
