import type {Element} from 'hast'
import {formattingElements} from '../../standard/content-model.js'
import {foreignRoots, headings, isCustomElement} from '../../standard/elements.js'
import {
  currentElements,
  isInEveryVersion,
  isNewerThan,
  isObsoleteIn,
  knownElements,
  obsoleteElements
} from '../../standard/known-elements.js'
import {hasImpliedStart} from '../../tree/implied-tags.js'
import {isContent, textOf} from '../../tree/nodes.js'
import {hasOwnName} from '../accessibility/semantics.js'
import {check, type Visit} from '../check.js'
import {validates} from '../page.js'
import {isHydrated, outerTag} from '../place.js'
import {info, reason, warning} from '../texts.js'
import {reservedNames} from '../values/names.js'
import {createGuesser} from './spelling.js'

const rules = {
  'obsolete-element': warning(
    'Obsolete element `<{tag}>`; use {expected} instead',
    'Élément `<{tag}>` obsolète ; utilisez plutôt {expected}',
    'OBSOLETE_ELEMENT',
    'REMOVED_HTML5',
    'PROPRIETARY_ELEMENT'
  ),
  'discontinued-element': warning(
    'Obsolete element `<{tag}>`, which HTML has nothing in place of',
    'Élément `<{tag}>` obsolète, que rien ne remplace en HTML',
    'OBSOLETE_ELEMENT',
    'REMOVED_HTML5',
    'PROPRIETARY_ELEMENT'
  ),
  'newer-than-doctype': info(
    '`{actual}` is newer than the doctype of the page; `<!DOCTYPE html>` allows it',
    '`{actual}` est plus récent que le doctype de la page ; `<!DOCTYPE html>` l’autorise'
  ),
  'unknown-element': warning(
    'Unknown element `<{tag}>`; a custom element needs a hyphen in its name',
    'Élément `<{tag}>` inconnu ; le nom d’un élément personnalisé doit contenir un trait d’union',
    'UNKNOWN_ELEMENT',
    'PROPRIETARY_ELEMENT'
  ),
  'misspelled-element': warning(
    'Unknown element `<{tag}>`; did you mean `<{expected}>`?',
    'Élément `<{tag}>` inconnu ; vouliez-vous dire `<{expected}>` ?',
    'UNKNOWN_ELEMENT'
  ),
  'invalid-content/reserved-name': reason(
    'has a name that is reserved for SVG or MathML',
    'porte un nom réservé à SVG ou à MathML'
  )
}

/** Whether the page's version of HTML has an element, and whether it has the content that it is for. */
export const elementChecks = [
  check({
    rules,
    tags: [...knownElements].filter((name) => !isInEveryVersion(name)),
    kinds: ['html', 'foreign'],
    evenIfDynamic: true,
    element(element, visit) {
      const {tagName} = element
      const {page, kind, report} = visit
      if (kind === 'foreign' && !foreignRoots.has(tagName)) return
      if (isObsoleteIn(page.version, tagName) && !page.kindOf(tagName)) {
        const expected = obsoleteElements.get(tagName)
        if (expected) report('obsolete-element', element, {expected})
        else report('discontinued-element', element)
      } else if (isNewerThan(page.version, tagName)) reportNewer(`<${tagName}>`, element, visit)
    }
  }),

  check({
    rules,
    when: ({version}) => version !== 'living',
    tags: 'div',
    evenIfDynamic: true,
    element(div, visit) {
      if (outerTag(visit) === 'dl') reportNewer('<dl><div>', div, visit)
    }
  }),

  check({
    rules,
    kinds: ['other'],
    evenIfDynamic: true,
    element(element, visit) {
      const {tagName} = element
      const {page, once, report} = visit
      if (validates(page) && reservedNames.has(tagName))
        report('invalid-content/reserved-name', element)
      if (page.kindOf(tagName)) return
      // The name of a custom element may hold a colon, so long as it has a hyphen.
      if (isCustomElement(tagName.replaceAll(':', ''))) {
        if (page.version !== 'living') reportNewer(`<${tagName}>`, element, visit)
        return
      }
      const hasPrefix = tagName.includes(':')
      const {syntax, template} = page.tree.data ?? {}
      // XHTML may mix in other vocabularies, template code may compute a name, and a compiler has its own.
      if (
        hasPrefix
          ? (syntax ?? template === 'logic')
          : element.data?.template &&
            (/[\WA-Z]/.test(tagName) || element.data.template.code.length === 0)
      )
        return
      const expected = hasPrefix
        ? undefined
        : once(createGuesser)(tagName, '', () => currentElements)
      if (expected) report('misspelled-element', element, {actual: tagName, expected})
      else report('unknown-element', element)
    }
  }),

  check({
    rules: {
      'empty-link': info(
        'The link has no content, so there may be nothing to click',
        'Le lien n’a pas de contenu ; il n’y a peut-être rien sur quoi cliquer'
      ),
      'empty-heading': info(
        'The heading `<{tag}>` has no content',
        'Le titre `<{tag}>` n’a pas de contenu'
      )
    },
    tags: ['a', ...headings],
    element(element, {report}) {
      const {tagName, properties, children} = element
      if (children.some(isContent) || hasImpliedStart(element) || hasOwnName(element)) return
      if (tagName !== 'a') report('empty-heading', element)
      else if (properties.href !== undefined) report('empty-link', element)
    }
  }),

  check({
    rules: {
      'element-reopened': info(
        'An earlier `<{tag}>` was not closed, so it is opened again here',
        'Un `<{tag}>` précédent n’a pas été fermé ; il est donc rouvert ici',
        'INSERTING_TAG'
      )
    },
    when: ({mayChange}) => mayChange,
    tags: formattingElements,
    element(element, {ancestors, inside, reportAt}) {
      const first = hasImpliedStart(element) && element.children.find(isContent)
      if (first && !inside(isHydrated))
        reportAt('element-reopened', {position: first.position}, ancestors, {tag: element.tagName})
    }
  }),

  check({
    rules: {
      'ignored-script-content': warning(
        'A script with `src` does not run its content; is a `</script>` missing?',
        'Un script doté de `src` n’exécute pas son contenu ; manque-t-il un `</script>` ?'
      )
    },
    tags: 'script',
    element(script, {report}) {
      if (!script.properties.src) return
      const code = textOf(script).replace(/\/\*[^]*?(?:\*\/|$)|(?:\/\/|<!--|-->).*/g, '')
      if (code.trim()) report('ignored-script-content', script)
    }
  })
]

/** Browsers do not mind, so unless the user does, once for each name is enough. */
function reportNewer(
  actual: string,
  element: Element,
  {page, isRepeated, report}: Visit<keyof typeof rules>
): void {
  if (page.settings.strictTagsAttributes) report('not-in-doctype', element, {actual})
  else if (!isRepeated(`newer ${actual}`)) report('newer-than-doctype', element, {actual})
}
