import type {Element, Parents} from 'hast'
import {setAttribute} from '../../../standard/attributes.js'
import {isColorName} from '../../../standard/colors.js'
import type {Page} from '../page.js'
import type {ValueRule} from '../standard/values.js'
import {isMalformedUrl, mendUrl} from './urls.js'

/** The sixteen colours that HTML 4 has names for. */
const colorNames = new Map(
  Object.entries({
    '#000000': 'black',
    '#000080': 'navy',
    '#0000ff': 'blue',
    '#008000': 'green',
    '#008080': 'teal',
    '#00ff00': 'lime',
    '#00ffff': 'aqua',
    '#800000': 'maroon',
    '#800080': 'purple',
    '#808000': 'olive',
    '#808080': 'gray',
    '#c0c0c0': 'silver',
    '#ff0000': 'red',
    '#ff00ff': 'fuchsia',
    '#ffff00': 'yellow',
    '#ffffff': 'white'
  })
)

/** Checks the value of an attribute. Gives the value to put in its place, if there is one. */
export function checkValue(
  element: Element,
  attribute: string,
  actual: string,
  rule: ValueRule,
  ancestors: readonly Parents[],
  page: Page
): string | undefined {
  const {settings, mayChange} = page
  let expected: string | undefined

  switch (rule.kind) {
    case 'url':
      if (attribute === 'src' && actual.trim() === '')
        page.complain('invalid-attribute-value', element, ancestors, {
          attribute,
          actual,
          expected: 'path/to/file'
        })
      return isMalformedUrl(actual)
        ? repairUrl(element, attribute, actual, ancestors, page)
        : undefined
    case 'boolean':
      if (actual !== '' && actual.toLowerCase() !== attribute)
        page.complain('invalid-boolean-attribute', element, ancestors, {attribute, actual})
      break
    case 'pattern':
      if (rule.pattern.test(actual) || (rule.older?.test(actual) && takesOlderForm(element, page)))
        break
      page.complain('invalid-attribute-value', element, ancestors, {
        attribute,
        actual,
        expected: rule.example
      })
      break
    case 'color':
      if (!/^#(?:[\da-f]{3}){1,2}$|^transparent$/i.test(actual) && !isColorName(actual))
        page.complain('invalid-attribute-value', element, ancestors, {
          attribute,
          actual,
          expected: '#336699'
        })
      if (settings.replaceColor) expected = colorNames.get(actual.toLowerCase())
      break
    case 'keyword':
      if (rule.keywords.has(actual) || (actual === '' && rule.mayBeEmpty)) break
      if (!rule.keywords.has(actual.toLowerCase())) {
        page.complain('invalid-keyword', element, ancestors, {
          attribute,
          actual,
          expected: [...rule.keywords].join(', ')
        })
      } else if (settings.lowerLiterals && rule.mayLower) expected = actual.toLowerCase()
  }

  if (expected === undefined || !mayChange) return undefined
  page.report('attribute-changed', element, ancestors, {attribute, actual, expected})
  return expected
}

/** Only on embedded content does today's HTML have `width` and `height`, and narrow their values. */
function takesOlderForm({tagName}: Element, {version}: Page): boolean {
  return (
    version !== 'living' || !/^(?:canvas|embed|iframe|img|input|object|source|video)$/.test(tagName)
  )
}

function repairUrl(
  element: Element,
  attribute: string,
  actual: string,
  ancestors: readonly Parents[],
  page: Page
): string | undefined {
  let expected = page.mayChange ? mendUrl(actual, page.settings) : actual
  if (expected !== actual) {
    // A rule for `a[href="a b"]` would stop matching.
    const after = {...element, properties: {...element.properties}}
    setAttribute(after, attribute, expected)
    if (page.styles().selectorNoticing(element, after, ancestors)) expected = actual
  }
  if (expected !== actual)
    page.report('url-repaired', element, ancestors, {attribute, actual, expected})
  if (isMalformedUrl(expected))
    page.complain('invalid-url', element, ancestors, {attribute, actual})
  return expected === actual ? undefined : expected
}
