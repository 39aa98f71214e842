import type {Element} from 'hast'
import {getAttribute, hasAttribute, keywordOf} from '../../standard/attributes.js'
import {nameSet} from '../../standard/elements.js'
import {findTitle} from '../../tree/document.js'
import {isBlank, isElement} from '../../tree/nodes.js'
import {walk} from '../../tree/walk.js'
import {check} from '../check.js'
import {advisesAt, validatesStructure, type Page} from '../page.js'
import {closest, isInTemplate} from '../place.js'
import {info, reason, warning} from '../texts.js'

/** A paragraph that is open outside these is out of the parser's reach inside them. */
const paragraphScopes = nameSet('applet button marquee object table template')

/** Browsers look no further into a file for its encoding. */
const encodingReach = 1024

const dialogOrPopover = closest(
  (element) => element.tagName === 'dialog' || hasAttribute(element, 'popover')
)

const startProgress = (): {hasFetched: boolean} => ({hasFetched: false})

/** What a page has to have, and what it may have only once. */
export const documentChecks = [
  check({
    rules: {
      'missing-doctype': warning(
        'Missing doctype; adding `<!DOCTYPE html>` changes the rendering mode from quirks to standards',
        'Doctype manquant ; ajouter `<!DOCTYPE html>` fait passer le rendu du mode quirks au mode standard',
        'MISSING_DOCTYPE'
      ),
      'missing-doctype-in-quirks': warning(
        'Missing doctype; a table in a paragraph needs quirks mode, so the one to add is that of HTML 4.01 Transitional',
        'Doctype manquant ; un tableau dans un paragraphe exige le mode quirks, donc celui à ajouter est celui de HTML 4.01 Transitional',
        'MISSING_DOCTYPE'
      ),
      'old-doctype': info(
        'The doctype is that of an older HTML, so markup that was valid then draws no warning',
        'Le doctype est celui d’un ancien HTML ; le balisage alors valide ne donne donc aucun avertissement'
      ),
      'missing-title': warning(
        'Missing title; give the head a `<title>` with text',
        'Titre manquant ; placez dans l’en-tête un `<title>` contenant du texte',
        'MISSING_TITLE_ELEMENT'
      )
    },
    when: hasOwnSkeleton,
    end({page, once, reportAt}) {
      const {tree, html, head, doctype} = page
      const start = tree.position?.start
      const top = {position: start && {start, end: start}}
      if (doctype && page.version !== 'living') reportAt('old-doctype', doctype, [tree])
      if (lacksDoctype(page))
        reportAt(once(needsQuirksParsing) ? 'missing-doctype-in-quirks' : 'missing-doctype', top, [
          tree
        ])
      const title = findTitle(tree)
      // The accessibility advice has its own message for this.
      if (!html || (title && !title.children.every(isBlank)) || advisesAt(1)(page)) return
      const subject = title ?? head
      reportAt('missing-title', subject?.position ? subject : top, [tree, html])
    }
  }),

  check({
    rules: {
      'repeated-element': warning(
        'A page may have only one `<{tag}>`',
        'Une page ne peut avoir qu’un seul `<{tag}>`',
        'TOO_MANY_ELEMENTS',
        'TOO_MANY_ELEMENTS_IN'
      )
    },
    tags: 'base title',
    evenIfDynamic: true,
    skips: isInTemplate,
    element(element, {isRepeated, report}) {
      if (isRepeated(element.tagName)) report('repeated-element', element)
    }
  }),

  check({
    rules: {
      'invalid-content/base-too-late': reason(
        'has to come before any `<link>` or `<script>`',
        'doit précéder tout `<link>` ou `<script>`'
      )
    },
    when: validatesStructure,
    tags: 'base link script',
    skips: isInTemplate,
    element(element, {once, report}) {
      const progress = once(startProgress)
      if (element.tagName !== 'base') progress.hasFetched = true
      else if (progress.hasFetched && hasAttribute(element, 'href'))
        report('invalid-content/base-too-late', element)
    }
  }),

  check({
    rules: {
      'invalid-content/only-one': reason(
        'is one too many: a page may show only one `{detail}`',
        'est de trop : une page ne peut présenter qu’un seul `{detail}`'
      ),
      'invalid-content/one-encoding': reason(
        'gives the encoding a second time; keep only one',
        'donne l’encodage une seconde fois ; n’en gardez qu’un'
      ),
      'invalid-content/encoding-too-late': reason(
        'has to give the encoding within the first 1024 bytes',
        'doit donner l’encodage dans les 1024 premiers octets'
      )
    },
    when: validatesStructure,
    tags: 'details main meta',
    skips: isInTemplate,
    element(element, {isRepeated, report}) {
      const detail = uniqueMarkupOf(element)
      if (detail && isRepeated(detail)) report('invalid-content/only-one', element, {detail})
      if (element.tagName !== 'meta') return
      if (!hasAttribute(element, 'charset') && keywordOf(element, 'http-equiv') !== 'content-type')
        return
      if (isRepeated('encoding')) report('invalid-content/one-encoding', element)
      else if ((element.position?.end.offset ?? 0) > encodingReach)
        report('invalid-content/encoding-too-late', element)
    }
  }),

  check({
    rules: {
      'attribute-conflict/one-autofocus': reason(
        'an earlier element of this page or dialog has it already',
        'un élément précédent de cette page ou de ce dialogue le porte déjà'
      )
    },
    when: validatesStructure,
    kinds: ['html', 'other'],
    attributes: 'autofocus',
    skips: isInTemplate,
    attributeInPlace(element, {around, inside, isRepeated, report}) {
      if (inside(dialogOrPopover) !== element && isRepeated(around(dialogOrPopover) ?? 'autofocus'))
        report('attribute-conflict/one-autofocus', element, {attribute: 'autofocus'})
    }
  })
]

/** A template may well get its doctype and title from its code. */
export function hasOwnSkeleton({isPart, tree}: Page): boolean {
  return !isPart && !tree.data?.template
}

export function lacksDoctype({doctype, settings}: Page): boolean {
  return !doctype && settings.doctype?.toLowerCase() !== 'omit'
}

/** Outside quirks mode, the table of `<p><b><table>` would end both elements and lose their styles. */
export function needsQuirksParsing({tree}: Page): boolean {
  if (!tree.data?.quirksMode) return false
  const isInParagraph: boolean[] = []
  let isFound = false
  walk(tree, (node, ancestors) => {
    if (!isElement(node)) return
    const depth = ancestors.length
    const isInside = isInParagraph[depth - 1] ?? false
    const {tagName} = node
    isInParagraph[depth] = tagName === 'p' || (isInside && !paragraphScopes.has(tagName))
    isFound ||= isInside && tagName === 'table'
  })
  return isFound
}

/** The markup of which a page may show only one, if the element is such. */
function uniqueMarkupOf(element: Element): string | undefined {
  if (element.tagName === 'main') return hasAttribute(element, 'hidden') ? undefined : '<main>'
  const name = getAttribute(element, 'name')
  if (element.tagName === 'details')
    return name !== undefined && hasAttribute(element, 'open')
      ? `<details name="${name}" open>`
      : undefined
  const topic = keywordOf(element, 'name')
  return /^(?:description|color-scheme)$/.test(topic) && keywordOf(element, 'content')
    ? `<meta name="${topic}">`
    : undefined
}
