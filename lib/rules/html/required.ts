import type {Element} from 'hast'
import {excludes, needs, requirements} from '../../standard/attribute-conditions.js'
import {getAttribute, hasAttribute, keywordOf, tokensOf} from '../../standard/attributes.js'
import {inputTypeOf} from '../../standard/controls.js'
import {attributesOf} from '../../standard/known-attributes.js'
import {forAttribute} from '../../standard/name-tables.js'
import {findChild, isElement} from '../../tree/nodes.js'
import {holdsPlaceholder} from '../../tree/template-marks.js'
import {hasOwnName, isPicture, isUnperceived, needsAlt} from '../accessibility/semantics.js'
import {check} from '../check.js'
import {advisesAt} from '../page.js'
import {closest, outerTag} from '../place.js'
import {shortList} from '../texts.js'
import {isValidated} from './attributes.js'

const figure = closest('figure')

/** The attributes that an element needs, and those that need or exclude each other. */
export const requiredChecks = [
  check({
    tags: [...requirements.keys()],
    startTag(element, {page, report}) {
      for (const {names, where, isNew} of requirements.get(element.tagName) ?? []) {
        if ((isNew && page.version !== 'living') || (where && !meets(element, where))) continue
        const choices = names.split(' ')
        if (!choices.some((name) => hasAttribute(element, name)))
          report('missing-attribute', element, {expected: choices[0] ?? ''})
      }
    }
  }),

  check({
    tags: 'source',
    element(source, visit) {
      const parent = outerTag(visit)
      const names =
        parent === 'picture'
          ? ['srcset']
          : /^(?:audio|video)$/.test(parent)
            ? ['src']
            : ['src', 'srcset']
      if (!names.some((name) => hasAttribute(source, name)))
        visit.report('missing-attribute', source, {expected: names[0] ?? ''})
    }
  }),

  check({
    tags: 'optgroup',
    element(group, {report}) {
      if (!hasAttribute(group, 'label') && !findChild(group, 'legend'))
        report('missing-attribute', group, {expected: 'label'})
    }
  }),

  check({
    tags: 'area img input',
    element(element, visit) {
      if (hasAttribute(element, 'alt') || !isPicture(element)) return
      if (element.tagName === 'img' && (hasOwnName(element) || isCaptioned(visit.around(figure))))
        return
      // The accessibility advice has its own message for this.
      if (advisesAt(1)(visit.page) && needsAlt(element) && !visit.inside(isUnperceived)) return
      visit.report('missing-attribute', element, {expected: 'alt'})
    }
  }),

  check({
    kinds: ['html', 'other'],
    attributes(name, tagName) {
      const [needed = [], excluded = []] = [needs, excludes].map((table) =>
        forAttribute(table, name, tagName)
      )
      return (
        attributesOf(tagName).get(name) === 'current' &&
        needed.length + excluded.length > 0 && {needed, excluded}
      )
    },
    attribute(element, {page, report}, {name: attribute, facts: {needed, excluded}}) {
      if (!isValidated(attribute, page)) return
      const unmet = needed.find((condition) => meets(element, condition) === false)
      if (unmet)
        return report('attribute-conflict/needs', element, {attribute, detail: spell(unmet)})
      const [other, words] =
        excluded.find((condition) => meets(element, condition))?.split('=') ?? []
      if (!other) return
      const detail = spell(words ? `${other}=${keywordOf(element, other)}` : other)
      report('attribute-conflict/excludes', element, {attribute, detail})
    }
  })
]

/** https://html.spec.whatwg.org/#guidance-for-conformance-checkers */
function isCaptioned(figure: Element | undefined): boolean {
  const children = figure?.children ?? []
  // A caption is the first or the last thing in its figure.
  return [...children.slice(0, 4), ...children.slice(-4)].some((node) =>
    isElement(node, 'figcaption')
  )
}

/** `undefined` where that is up to code. */
function meets(element: Element, condition: string): boolean | undefined {
  const [name = '', words] = condition.split('=')
  if (!words) return getAttribute(element, name) !== undefined
  const text = name === 'type' ? typeOf(element) : keywordOf(element, name)
  if (holdsPlaceholder(text)) return undefined
  const allowed = words.split('|')
  return tokensOf(text).some((word) => allowed.includes(word))
}

function typeOf(control: Element): string {
  return control.tagName === 'input' ? inputTypeOf(control) : keywordOf(control, 'type') || 'submit'
}

function spell(condition: string): string {
  const [name = '', words] = condition.split('=')
  if (!words) return `\`${name}\``
  return words.includes('|')
    ? `\`${name}\` = ${shortList(words.split('|'))}`
    : `\`${name}="${words}"\``
}
