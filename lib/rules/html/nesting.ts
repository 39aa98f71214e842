import type {Element, Parents} from 'hast'
import {parentsThatExclude} from '../../standard/attribute-conditions.js'
import {hasAttribute} from '../../standard/attributes.js'
import {usualChildren, isRefusedBy} from '../../standard/child-order.js'
import {
  fitsInPhrasing,
  forbiddenAncestors,
  phrasingHolders,
  requiredParents,
  transparentElements
} from '../../standard/content-model.js'
import {
  interactiveAttributeOf,
  isInteractive,
  interactiveElements
} from '../../standard/controls.js'
import {isCustomElement, paragraphClosers} from '../../standard/elements.js'
import {knownElements} from '../../standard/known-elements.js'
import {jsxOf} from '../../tree/mdx-nodes.js'
import {isBlank, isElement, textOf} from '../../tree/nodes.js'
import {check, type Inherited, type Visit} from '../check.js'
import {validatesStructure} from '../page.js'
import {closest, linkOrButton, mayHaveOtherAncestors, outerTag} from '../place.js'
import {reason, warning} from '../texts.js'

/** The element that allows only phrasing content here. */
const phrasingHolder: Inherited<string> = (outer, node, kind) => {
  if (node.type !== 'element' || kind === 'foreign') return undefined
  const {tagName} = node
  if (phrasingHolders.has(tagName)) return tagName
  return transparentElements.has(tagName) || isCustomElement(tagName) ? outer : undefined
}

/** For each element that some others may not hold, the nearest of those. */
const forbiddenBy = new Map<string, Inherited<Element>>([
  [
    'main',
    closest(
      ({tagName}) =>
        knownElements.has(tagName) && !/^(?:body|div|form|html|math|svg|template)$/.test(tagName)
    )
  ],
  ...[...forbiddenAncestors].map(([tag, ancestors]) => [tag, closest(ancestors.join(' '))] as const)
])

const imageMap = closest('map')
const link = closest((element) => element.tagName === 'a' && hasAttribute(element, 'href'))

/** Where an element may stand. */
export const nestingChecks = [
  check({
    rules: {
      'mdx-paragraph': warning(
        'MDX puts a paragraph around `<{tag}>`, as text touches it; put a blank line between the two',
        'MDX entoure `<{tag}>` d’un paragraphe, car du texte le touche ; séparez-les par une ligne vide'
      )
    },
    tags: [...requiredParents.keys(), ...paragraphClosers, ...interactiveElements],
    evenIfDynamic: true,
    element(element, visit) {
      const {tagName} = element
      const {page, ancestors, around, report} = visit
      const parent = ancestors[ancestors.length - 1]
      if (page.isMdx && isInMdxParagraph(element, parent)) return report('mdx-paragraph', element)
      if (isElement(parent) && isRefusedBy(parent.tagName, tagName)) return
      const expected = missingParentOf(element, visit)
      if (expected) return report('missing-parent', element, {expected})
      const holder = paragraphClosers.has(tagName) && around(phrasingHolder)
      const forbidder =
        holder && !fitsInPhrasing(tagName, holder)
          ? holder
          : isInteractive(element) && around(linkOrButton)?.tagName
      if (forbidder) report('misplaced-element', element, {parent: forbidder})
    }
  }),

  check({
    rules: {
      'misplaced-text': warning(
        'Unexpected text right inside `<{tag}>`; put it in `<{expected}>`',
        'Texte inattendu directement dans `<{tag}>` ; placez-le dans `<{expected}>`',
        'MISSING_STARTTAG'
      )
    },
    tags: [...usualChildren.keys()],
    evenIfDynamic: true,
    element({tagName: parent, children}, {report}) {
      for (const child of children) {
        if (child.type === 'text' && parent !== 'picture' && !isBlank(child))
          report('misplaced-text', child, {tag: parent, expected: usualChildren.get(parent) ?? ''})
        else if (
          isElement(child) &&
          knownElements.has(child.tagName) &&
          isRefusedBy(parent, child.tagName)
        )
          report('misplaced-element', child, {parent})
      }
    }
  }),

  check({
    when: validatesStructure,
    tags: [...forbiddenBy.keys()],
    element(element, {around, report}) {
      const parent = around(forbiddenBy.get(element.tagName) as Inherited<Element>)?.tagName
      if (parent) report('misplaced-element', element, {parent})
    }
  }),

  check({
    when: validatesStructure,
    tags: 'area selectedcontent',
    element(element, visit) {
      const [parent, grandparent] = [outerTag(visit), outerTag(visit, 2)]
      if (element.tagName === 'area') {
        if (!visit.around(imageMap) && !mayHaveOtherAncestors(visit))
          visit.report('missing-parent', element, {expected: 'map'})
      } else if (
        parent === 'select' ||
        (parent === 'button' && grandparent && grandparent !== 'select')
      )
        visit.report('missing-parent', element, {
          expected: parent === 'button' ? 'select' : 'button'
        })
    }
  }),

  check({
    when: validatesStructure,
    attributes: 'controls tabindex usemap',
    attributeInPlace(element, {around, report}, {name: attribute}) {
      if (attribute !== interactiveAttributeOf(element) || isInteractive(element)) return
      const detail = around(linkOrButton)?.tagName
      if (detail) report('attribute-conflict/not-inside', element, {attribute, detail})
    }
  }),

  check({
    rules: {
      'attribute-conflict/needs-link': reason(
        'it needs an `<a href>` around the picture',
        'il exige un `<a href>` autour de l’image'
      )
    },
    when: validatesStructure,
    tags: 'img',
    attributes: 'ismap',
    attributeInPlace(image, visit) {
      if (!visit.around(link) && !mayHaveOtherAncestors(visit))
        visit.report('attribute-conflict/needs-link', image, {attribute: 'ismap'})
    }
  }),

  check({
    when: validatesStructure,
    attributes: (name, tagName) => parentsThatExclude.get(`${tagName}.${name}`),
    attributeInPlace(element, visit, {name: attribute, facts: parents}) {
      const detail = outerTag(visit)
      if (parents.includes(detail))
        visit.report('attribute-conflict/not-inside', element, {attribute, detail})
    }
  })
]

/** MDX wraps a line in a paragraph if it has text beside its tags: `<summary>A</summary> b`. */
function isInMdxParagraph(element: Element, parent: Parents | undefined): boolean {
  if (!isElement(parent, 'p') || jsxOf(parent) || !jsxOf(element)) return false
  return !fitsInPhrasing(element.tagName, 'p') || requiredParents.has(element.tagName)
}

/** The parent that an element should have had, if it has another. */
function missingParentOf(element: Element, visit: Visit): string | undefined {
  const {tagName, properties} = element
  const parents = requiredParents.get(tagName)
  if (!parents || (tagName === 'meta' && (properties.itemProp || properties.property)))
    return undefined
  const [parent, grandparent] = [outerTag(visit), outerTag(visit, 2)]
  if (!knownElements.has(parent) || parent === 'template') return undefined
  const isLoneGroup =
    parents[0] === 'dl' && parent === 'div' && !/^(?:dl|template|)$/.test(grandparent)
  if (parents.includes(parent) && !isLoneGroup) return undefined
  // A part of a page has no head to put its style in.
  if ((parents[0] === 'head' && visit.page.isPart) || isScopedStyle(element)) return undefined
  // Frameworks write their styles beside what they hydrate, and the author cannot move them.
  return tagName === 'style' && visit.page.hydrated.size > 0 ? undefined : parents[0]
}

/** Whether a `style` is meant for the element that it stands in. */
export function isScopedStyle(element: Element): boolean {
  return (
    element.tagName === 'style' &&
    (Boolean(element.properties.scoped) || /@scope/i.test(textOf(element)))
  )
}
