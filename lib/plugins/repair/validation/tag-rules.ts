import {byEachName, onceByName} from '../../../standard/name-tables.js'
import {childOrders} from '../standard/child-order.js'
import {attributeFactsOf, type AttributeFacts} from './attributes.js'
import {checkChildOrder} from './children.js'
import type {Check} from './context.js'
import * as forms from './forms.js'
import * as media from './media.js'
import * as metadata from './metadata.js'
import {stepsOf, type Step} from './place.js'
import {checkTableGrid} from './table-grid.js'
import * as text from './text.js'

/** The checks that concern one kind of element, and that no table of facts can state. */
const ownChecks = byEachName<Check[]>({
  area: [media.checkArea],
  'audio video': [media.checkTracks],
  bdo: [text.checkOverride],
  div: [checkChildOrder],
  iframe: [media.checkFrame],
  img: [media.checkImage],
  input: [forms.checkInput, forms.checkAutofill, forms.checkLengths],
  li: [text.checkListItem],
  link: [metadata.checkLink],
  map: [media.checkMap],
  meta: [metadata.checkMeta],
  meter: [forms.checkMeter],
  object: [media.checkObject],
  option: [forms.checkOption],
  picture: [media.checkPicture],
  progress: [forms.checkProgress],
  rp: [text.checkRubyParenthesis],
  script: [metadata.checkScript],
  select: [forms.checkSelect],
  selectedcontent: [forms.checkSelectedContent],
  source: [media.checkSource],
  table: [checkTableGrid],
  textarea: [forms.checkTextarea, forms.checkLengths],
  time: [text.checkTime]
})

/** All that applies to one kind of element, so that the walk needs one look-up for it. */
export interface TagRules {
  attributes: ReadonlyMap<string, AttributeFacts>
  checks: readonly Check[]
  steps: readonly Step[]
}

/** For an element that HTML has. The name `*` gives what applies to any other. */
export const tagRulesOf = onceByName((tagName): TagRules => {
  const checks = ownChecks.get(tagName) ?? []
  return {
    attributes: attributeFactsOf(tagName),
    checks: childOrders.has(tagName) ? [checkChildOrder, ...checks] : checks,
    steps: tagName === '*' ? [] : stepsOf(tagName)
  }
})
