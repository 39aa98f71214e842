import {attributesOf, wasValidIn} from '../../standard/known-attributes.js'
import {isObsoleteIn, obsoleteElements} from '../../standard/known-elements.js'
import {check} from '../check.js'
import {validates, type Page} from '../page.js'
import {info} from '../texts.js'

const rules = {
  'obsolete-since-doctype': info(
    "`{actual}` is allowed by the doctype of the page, but is obsolete in today's HTML",
    '`{actual}` est permis par le doctype de la page, mais est obsolète dans le HTML actuel'
  )
}

const hasOlderDoctype = (page: Page): boolean => validates(page) && page.version !== 'living'

/** What comes from the days of HTML 4 and XHTML. It works, so each kind is told once, as information. */
export const olderHtmlChecks = [
  check({
    rules,
    when: hasOlderDoctype,
    tags: [...obsoleteElements.keys()],
    element(element, {page, isRepeated, report}) {
      const actual = `<${element.tagName}>`
      if (!isObsoleteIn(page.version, element.tagName) && !isRepeated(`obsolete ${actual}`))
        report('obsolete-since-doctype', element, {actual})
    }
  }),

  check({
    rules,
    when: hasOlderDoctype,
    attributes(name, tagName) {
      const status = attributesOf(tagName).get(name)
      return status !== 'current' && !obsoleteElements.has(tagName) && status
    },
    attributeInPlace(element, {page, isRepeated, report}, {name: attribute, facts: status}) {
      if (
        wasValidIn(page.version, element.tagName, attribute, status) &&
        !isRepeated(`obsolete ${attribute}`)
      )
        report('obsolete-since-doctype', element, {attribute, actual: attribute})
    }
  }),

  // The parser reports any other `<?` as a malformed comment.
  check({
    rules: {
      'processing-instruction': info(
        'HTML has no `{actual}`; unless the page is served as XML or run by PHP, browsers read it as a comment',
        'HTML n’a pas de `{actual}` ; sauf si la page est servie en XML ou exécutée par PHP, les navigateurs y lisent un commentaire'
      )
    },
    when: (page) =>
      validates(page) &&
      page.version === 'living' &&
      page.doctype !== undefined &&
      keepsInstructions(page),
    node(node, {isRepeated, report}) {
      const [actual] = (node.type === 'raw' && /^<\?[\w=:-]*/.exec(node.value)) || []
      if (actual && !isRepeated(actual)) report('processing-instruction', node, {actual})
    }
  })
]

/** In a template, `<?php` is meant to be there. In a built site it was never run. */
function keepsInstructions({tree, settings}: Page): boolean {
  return tree.data?.template ? settings.mode === 'site' : tree.data?.syntax === 'xhtml'
}
