import type {Element, Nodes, Root} from 'hast'
import {isFullQuirks} from '../../html/document.js'
import type {Report} from '../../messages/reporter.js'
import type {OfficeSettings} from '../../options/office.js'
import type {Context} from '../pass.js'
import type {Format} from './inline/format.js'
import {OfficeStyles} from './styles.js'
import type {Survey} from './survey.js'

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
}

/** Where a producer says that an item belongs, however its lists are nested. */
export interface ListPlace {
  id?: string
  level: number
}

/** What the steps of one run share. */
export interface State extends Survey {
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
  /** The ids and bookmark names that something refers to. */
  targets: Set<string>
}

export function createState(
  tree: Root,
  survey: Survey,
  settings: OfficeSettings,
  {report, source, isMdx}: Context
): State {
  return {
    ...survey,
    tree,
    settings,
    report,
    isMdx,
    isQuirksMode: isFullQuirks(tree, source),
    styles: new OfficeStyles(survey.page),
    formats: new Map(),
    blocks: new Map(),
    listPlaces: new Map(),
    styleNames: new Map(),
    targets: new Set()
  }
}
