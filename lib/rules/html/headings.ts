import type {Element, RootContent} from 'hast'
import {getAttribute, hasAttribute} from '../../standard/attributes.js'
import {headings} from '../../standard/elements.js'
import {isCode} from '../../tree/dynamic.js'
import {isElement} from '../../tree/nodes.js'
import {advice, headingLevel} from '../accessibility/semantics.js'
import {check, type Inherited, type Visit} from '../check.js'
import {advisesAt, validatesStructure} from '../page.js'
import {isInTemplate} from '../place.js'
import {warning} from '../texts.js'

const rules = {
  'skipped-heading-level': warning(
    'A heading of level {actual} follows one of level {previous}; use level {expected} (WCAG 1.3.1)',
    'Un titre de niveau {actual} suit un titre de niveau {previous} ; utilisez le niveau {expected} (WCAG 1.3.1)',
    'HEADERS_IMPROPERLY_NESTED'
  )
}

const startOutline = (): {previous?: number} => ({})

/** `headingoffset="1"` makes each `h1` inside a heading of level 2. */
const headingOffset: Inherited<number> = (outer = 0, node) => {
  if (!isElement(node)) return outer
  const own = Number.parseInt(getAttribute(node, 'headingoffset') ?? '', 10)
  return (hasAttribute(node, 'headingreset') ? 0 : outer) + (own > 0 ? own : 0)
}

/** Without a level, the next heading may have any. */
function noteHeading(
  element: Element,
  actual: number | undefined,
  {once, report}: Visit<keyof typeof rules>
): void {
  const outline = once(startOutline)
  const {previous} = outline
  if (actual && previous && actual > previous + 1)
    report('skipped-heading-level', element, {actual, previous, expected: previous + 1})
  outline.previous = actual
}

function tagLevel({tagName}: Element, {inside}: Visit): number {
  return Math.min(9, Number(tagName[1]) + (inside(headingOffset) ?? 0))
}

/** A component, or the code of a template, may give headings of any level. */
function forgetAtCode(node: RootContent, {once}: Visit): void {
  if (isCode(node)) once(startOutline).previous = undefined
}

/** The HTML standard goes by the tags, hidden or not: https://html.spec.whatwg.org/#headings-and-outlines */
export const headingChecks = [
  check({
    rules,
    when: (page) => validatesStructure(page) && !advisesAt(1)(page),
    tags: headings,
    evenIfDynamic: true,
    element: (heading, visit) =>
      noteHeading(heading, visit.around(isInTemplate) ? undefined : tagLevel(heading, visit), visit)
  }),
  check({when: ({isMdx, tree}) => isMdx || tree.data?.template !== undefined, node: forgetAtCode})
]

/** The advice takes its place, and goes by what a screen reader is told. */
export const headingAdvice = check({
  ...advice,
  rules,
  evenIfDynamic: true,
  element(element, visit) {
    const level = headingLevel(element)
    const goesByTag = headings.has(element.tagName) && !hasAttribute(element, 'aria-level')
    if (level) noteHeading(element, goesByTag ? tagLevel(element, visit) : level, visit)
  },
  node: forgetAtCode
})
