import type {Element} from 'hast'
import {getAttribute, hasAttribute, keywordOf, tokensOf} from '../../standard/attributes.js'
import {isLabelable} from '../../standard/controls.js'
import {isCustomElement} from '../../standard/elements.js'
import {attributesOf} from '../../standard/known-attributes.js'
import {byEachName, forAttribute} from '../../standard/name-tables.js'
import {holdsPlaceholder} from '../../tree/template-marks.js'
import {anyKind, check, type Attribute, type Inherited, type Listed} from '../check.js'
import {adoptedBy, gathering, idsAround, isComplete, isIdAttribute, noteIds} from '../ids.js'
import {validates, type Page} from '../page.js'
import {closest, isInTemplate, mayHaveOtherAncestors} from '../place.js'
import {info, reason, warning} from '../texts.js'

/** What an attribute that holds ids has to point to. */
interface Target {
  isList?: boolean
  fits?: (target: Element) => boolean
  /** The markup that would fit, for a message. */
  expected?: string
}

function tag(name: string): Target {
  return {fits: ({tagName}) => tagName === name, expected: `\`<${name}>\``}
}

const targets = byEachName<Target>({
  'aria-activedescendant commandfor': {},
  itemref: {isList: true},
  form: tag('form'),
  headers: {...tag('th'), isList: true},
  'label.for': {
    // A custom element may be a control too.
    fits: (target) => isLabelable(target) || isCustomElement(target.tagName),
    expected: '`<input>`, `<select>`, `<textarea>`, `<button>`, …'
  },
  list: tag('datalist'),
  popovertarget: {fits: (target) => hasAttribute(target, 'popover'), expected: '`popover`'}
})

const rules = {
  'broken-id-reference': warning(
    '`{attribute}` names the id `{actual}`, which no element has; correct one of the two (WCAG 1.3.1)',
    '`{attribute}` désigne l’identifiant `{actual}`, qu’aucun élément ne porte ; corrigez l’un des deux (WCAG 1.3.1)',
    'ASSOCIATE_LABELS_EXPLICITLY_ID'
  ),
  'wrong-reference/wrong-target': reason(
    'that element is of the wrong kind; expected {detail}',
    'cet élément n’est pas du bon genre ; attendu : {detail}'
  )
}

const mapNames = gathering((map) =>
  map.tagName === 'map' ? ['name', 'id'].map((name) => `#${getAttribute(map, name) ?? ''}`) : []
)
const item = closest((element) => hasAttribute(element, 'itemscope'))
const isReferredToByItem = adoptedBy('itemref')

/** Gives a check that follows the ids in some attributes. */
export function referenceCheck(
  when: (page: Page) => boolean,
  targetOf: (name: string, tagName: string) => Target | undefined | false,
  skips?: Inherited<boolean>
): Listed<keyof typeof rules> {
  const startList = (): [Element, Attribute<Target>][] => []
  return check({
    rules,
    when,
    kinds: anyKind,
    attributes: targetOf,
    skips,
    attributeInPlace(element, {around, once}, attribute) {
      if (!around(isInTemplate) && needsTarget(element, attribute))
        once(startList).push([element, attribute])
    },
    end(visit) {
      const {page, once, report} = visit
      for (const [element, {name: attribute, text, facts: target}] of once(startList)) {
        for (const actual of target.isList ? tokensOf(text) : [text]) {
          const found = idsAround(visit).byId.get(actual)
          // Older HTML was laxer about what a reference may point to.
          const isWrong = found && page.version === 'living' && target.fits?.(found) === false
          if ((found && !isWrong) || !once(isComplete)) continue
          const args = {attribute, actual, detail: target.expected ?? ''}
          report(isWrong ? 'wrong-reference/wrong-target' : 'broken-id-reference', element, args)
        }
      }
    }
  })
}

function needsTarget(element: Element, {name, text}: Attribute): boolean {
  // ARIA takes an empty value for none.
  if (holdsPlaceholder(text) || (text === '' && name.startsWith('aria-'))) return false
  // What a closed menu controls is often only made when it opens.
  return name !== 'aria-controls' || keywordOf(element, 'aria-expanded') !== 'false'
}

/** The attributes that point to other elements. Of ARIA's, only one makes a page invalid if it fails. */
export const idReferenceCheck = referenceCheck(
  validates,
  (name, tagName) =>
    (name.startsWith('aria-') || attributesOf(tagName).has(name)) &&
    forAttribute(targets, name, tagName)
)

export const referenceChecks = [
  noteIds,

  check({
    rules: {
      'duplicate-id': warning(
        'The id `{actual}` is already in use; give each element its own',
        'L’identifiant `{actual}` est déjà utilisé ; donnez à chaque élément le sien',
        'ANCHOR_NOT_UNIQUE',
        'ANCHOR_DUPLICATED'
      ),
      'duplicate-anchor': info(
        'The anchor `{actual}` is already defined, so links reach only one of the two',
        'L’ancre `{actual}` est déjà définie ; les liens n’atteignent que l’une des deux',
        'ANCHOR_NOT_UNIQUE',
        'ANCHOR_DUPLICATED'
      )
    },
    // The branches of a template may well use one id each.
    when: ({tree}) => tree.data?.template !== 'logic',
    kinds: anyKind,
    attributes: isIdAttribute,
    evenIfDynamic: true,
    attributeInPlace(element, visit, {name: attribute, text: actual}) {
      if (attribute === 'name' && actual === element.properties.id) return
      const {byId, byFragment} = idsAround(visit)
      const isTaken = (first: Element | undefined): boolean =>
        first !== undefined && first !== element
      if (attribute === 'id' && isTaken(byId.get(actual)))
        visit.report('duplicate-id', element, {attribute, actual})
      else if (isTaken(byFragment.get(actual)))
        visit.report('duplicate-anchor', element, {attribute, actual})
    }
  }),

  idReferenceCheck,

  check({
    rules: {
      'wrong-reference/no-map': reason('no `<map>` has that name', 'aucun `<map>` ne porte ce nom')
    },
    when: validates,
    attributes: 'usemap',
    skips: isInTemplate,
    attributeInPlace(image, {once, report}, {name: attribute, text: actual}) {
      if (
        /^#./.test(actual) &&
        !holdsPlaceholder(actual) &&
        !once(mapNames).has(actual) &&
        once(isComplete)
      )
        report('wrong-reference/no-map', image, {attribute, actual})
    }
  }),

  check({
    rules: {
      'stray-item-property': warning(
        '`itemprop` on `<{tag}>` belongs to no item; put it inside an element with `itemscope`',
        '`itemprop` sur `<{tag}>` n’appartient à aucun item ; placez-le dans un élément doté de `itemscope`'
      )
    },
    when: validates,
    kinds: ['html', 'other'],
    attributes: 'itemprop',
    attributeInPlace(element, visit, {name: attribute}) {
      if (!visit.around(item) && !mayHaveOtherAncestors(visit) && !visit.inside(isReferredToByItem))
        visit.report('stray-item-property', element, {attribute})
    }
  })
]
