import type {Element, Nodes, Parents} from 'hast'
import {customElementName} from '../../../rules/values/names.js'
import {attributeName, getAttribute} from '../../../standard/attributes.js'
import {inputTypeOf} from '../../../standard/controls.js'
import {isCustomElement} from '../../../standard/elements.js'
import {byEachName, forAttribute} from '../../../standard/name-tables.js'
import {namespaces} from '../../../tree/namespaces.js'
import {isContent, isElement} from '../../../tree/nodes.js'
import {mayHoldTemplateCode} from '../../../tree/template-marks.js'
import {walk} from '../../../tree/walk.js'
import {fix, markConcerned, type RepairPage} from '../page.js'
import {changeAttribute} from './attributes.js'
import {usesPrefix} from './prefixes.js'

// The option `fixAttributes`: invalid attributes that browsers pass over are removed or made valid.

/** Gives the value that an attribute should have, or `false` if it should go. Nothing if all is well. */
type Mend = (element: Element, ancestors: readonly Parents[]) => string | false | undefined

/** What is left of `<a href="x"">`. It says nothing, so nothing is lost with it. */
const strayQuotes = /^["']+$/

const goesIf = (isIdle: boolean): false | undefined => (isIdle ? false : undefined)

/** By `attribute` or `tag.attribute`. They mend `invalid-value`, `misplaced-attribute` and `attribute-conflict`. */
const mends = byEachName<Mend>({
  'form.action': ({properties}) => goesIf(properties.action === ''),
  'video.poster': ({properties}) => goesIf(properties.poster === ''),
  is: ({tagName, properties}) =>
    goesIf(isCustomElement(tagName) || customElementName(String(properties.is)) !== undefined),
  // Far down in a tree, looking for the link would cost too much.
  'img.ismap': (_, ancestors) =>
    goesIf(
      ancestors.length < 100 &&
        !ancestors.some((node) => isElement(node, 'a') || isElement(node, 'template'))
    ),
  // A text field drops line breaks before it shows or sends its value.
  'input.value': (input) =>
    /^(?:text|search|tel|password)$/.test(inputTypeOf(input))
      ? getAttribute(input, 'value')?.replace(/[\r\n]/g, '')
      : undefined
})

function mendOf(name: string, tagName: string): Mend | undefined {
  return strayQuotes.test(name)
    ? ({properties}) => goesIf(properties[name] === '')
    : forAttribute(mends, name, tagName)
}

/** Mends `invalid-content/empty-option`, with a `label` of one space. */
function needsLabel(
  {tagName, properties, children}: Element,
  ancestors: readonly Parents[]
): boolean {
  if (
    tagName !== 'option' ||
    properties.label !== undefined ||
    isElement(ancestors.at(-1), 'datalist')
  )
    return false
  return !children.some((node) => isContent(node) && !isElement(node, 'style'))
}

function isWanted({settings, isPart, version, tree, hydrated}: RepairPage): boolean {
  return (
    settings.fixAttributes &&
    !isPart &&
    version === 'living' &&
    !tree.data?.template &&
    hydrated.size === 0
  )
}

export const findIdleAttributes = [
  fix({
    when: isWanted,
    kinds: ['html', 'other'],
    attributes: mendOf,
    evenIfDynamic: true,
    attributeInPlace(element, visit, {text, facts: mend}) {
      if ((mend(element, visit.ancestors) ?? text) !== text) markConcerned(element, visit)
    }
  }),
  fix({
    when: isWanted,
    tags: 'option',
    element: (option, visit) => needsLabel(option, visit.ancestors) && markConcerned(option, visit)
  })
]

/** Makes those changes where neither CSS nor a script could notice. With `concerned`, only among those. */
export function fixIdleAttributes(page: RepairPage, concerned?: ReadonlySet<Nodes>): void {
  if (!isWanted(page)) return
  dropDeclarations(page)
  walk(page.tree, (node, ancestors) => {
    if (concerned?.has(node) === false) return 'skip'
    if (!isElement(node) || Object.keys(node.properties).some(mayHoldTemplateCode)) return
    for (const property in node.properties) {
      const name = attributeName(property)
      const actual = getAttribute(node, name)
      const expected = actual === undefined ? actual : mendOf(name, node.tagName)?.(node, ancestors)
      if (expected !== undefined && expected !== actual && isSafe(name, page))
        changeAttribute(node, property, expected === false ? undefined : expected, {
          page,
          ancestors
        })
    }
    if (needsLabel(node, ancestors) && isSafe('label', page))
      changeAttribute(node, 'label', ' ', {page, ancestors})
  })
}

function isSafe(name: string, {settings, styles}: RepairPage): boolean {
  if (strayQuotes.test(name)) return true
  // Without `is`, a second run would take an element's own attributes for unknown ones.
  if (name === 'is' && settings.dropProprietaryAttributes) return false
  // The list may forbid it, and has the last word.
  if (name === 'label' && settings.allowlist) return false
  const reach = styles()
  return !reach.css.hasUnread && !reach.css.hasScripts && !reach.names(`[${name}`)
}

/** Browsers ignore `xmlns:o`, but Word and Outlook read it where the page has markup of theirs. */
function dropDeclarations(page: RepairPage): void {
  const {tree, html} = page
  if (!html || tree.data?.syntax) return
  const declarations = Object.keys(html.properties).filter((property) =>
    property === 'xmlns'
      ? html.properties.xmlns !== namespaces.html
      : attributeName(property).startsWith('xmlns:')
  )
  const prefixes = declarations.map((one) => attributeName(one).slice('xmlns:'.length))
  if (!usesPrefix(tree, prefixes))
    for (const property of declarations)
      changeAttribute(html, property, undefined, {page, ancestors: [tree]})
}
