import type {Element} from 'hast'
import {explicitRole} from '../../standard/aria/vocabulary.js'
import {hasAttribute, keywordOf, tokensOf} from '../../standard/attributes.js'
import {inputTypeOf, isLabelable} from '../../standard/controls.js'
import {isCode, isWildcard} from '../../tree/dynamic.js'
import {isElement} from '../../tree/nodes.js'
import {check, type Inherited, type Visit} from '../check.js'
import {gathering} from '../ids.js'
import {advisesAt} from '../page.js'
import {warning} from '../texts.js'
import {alternativeRule} from './media.js'
import {advice, hasOwnName, headingLevel, isPresentational, trimmedText} from './semantics.js'

const vagueText =
  /^(?:click(?: here)?|here|link|this(?: link| page)?|more|(?:read|learn|see) more|details|continue)$/

const namingTexts = ['aria-label', 'alt', 'title']

/** Stands for content that is only known when the page runs. */
const unknown = '\uFFFC'

/** A name of more pieces than this is long enough not to be vague. */
const mostPiecesRead = 20

const rules = {
  ...alternativeRule,
  'unnamed-link': warning(
    'The link has no name; give it text, a picture with `alt`, or `aria-label` (WCAG 2.4.4)',
    'Le lien n’a pas de nom ; donnez-lui un texte, une image avec `alt`, ou `aria-label` (WCAG 2.4.4)',
    'LINK_TEXT_MISSING'
  ),
  'unnamed-button': warning(
    'The button has no name; give it text or `aria-label` (WCAG 4.1.2)',
    'Le bouton n’a pas de nom ; donnez-lui un texte ou `aria-label` (WCAG 4.1.2)'
  ),
  'unnamed-heading': warning(
    'The heading has no text; give it some, or remove it (WCAG 2.4.6)',
    'Le titre n’a pas de texte ; donnez-lui-en un, ou supprimez-le (WCAG 2.4.6)'
  ),
  'vague-link-text': warning(
    'The link text `{actual}` does not tell where it leads; name the destination (WCAG 2.4.9)',
    'Le texte du lien, `{actual}`, ne dit pas où il mène ; nommez la destination (WCAG 2.4.9)',
    'LINK_TEXT_NOT_MEANINGFUL',
    'LINK_TEXT_NOT_MEANINGFUL_CLICK_HERE'
  ),
  'unannounced-new-window': warning(
    'The link opens a new window; say so in its text, or remove `target` (WCAG 3.2.5)',
    'Le lien ouvre une nouvelle fenêtre ; dites-le dans son texte, ou supprimez `target` (WCAG 3.2.5)',
    'NEW_WINDOWS_REQUIRE_WARNING_NEW',
    'NEW_WINDOWS_REQUIRE_WARNING_BLANK'
  )
}

/**
 * All text goes into one list, and an element's content is what was added while it was open, so no
 * subtree is read twice. `starts` has the length of the list at each open element, by depth.
 */
const startReading = (): {pieces: string[]; starts: number[]} => ({pieces: [], starts: []})

const labelledIds = gathering((label) =>
  label.tagName === 'label' ? tokensOf(trimmedText(label, 'for')) : []
)

/** A component may be a label too. */
const isInLabel: Inherited<boolean> = (outer, node) =>
  outer || !isElement(node) || node.tagName === 'label'

export const nameAdvice = [
  // The names that elements take from their content.
  check({
    ...advice,
    rules,
    evenIfDynamic: true,
    element(element, {ancestors, once}) {
      const {pieces, starts} = once(startReading)
      starts[ancestors.length] = pieces.length
      if (isWildcard(element) || trimmedText(element, 'aria-labelledby')) pieces.push(unknown)
      for (const name of element.tagName === 'input' ? [...namingTexts, 'value'] : namingTexts) {
        const text = trimmedText(element, name)
        if (text) pieces.push(text)
      }
    },
    node(node, {once}) {
      if (isCode(node)) once(startReading).pieces.push(unknown)
    },
    text({value}, {once}) {
      if (/\S/.test(value)) once(startReading).pieces.push(value)
    },
    exit(element, visit) {
      const {pieces, starts} = visit.once(startReading)
      const start = starts[visit.ancestors.length] ?? 0
      if (
        explicitRole(element) === 'link' ||
        (element.tagName === 'a' && hasAttribute(element, 'href'))
      ) {
        if (!isPermalink(element) && pieces.length - start <= mostPiecesRead)
          checkLinkText(element, pieces.slice(start), visit)
      } else if (pieces.length === start && !isPresentational(element))
        reportUnnamed(element, visit)
    }
  }),

  check({
    ...advice,
    rules: {
      'unlabelled-control': warning(
        '`<{tag}>` has no label; tie a `<label>` to it, or add `aria-label` (WCAG 4.1.2)',
        '`<{tag}>` n’a pas d’étiquette ; associez-lui un `<label>`, ou ajoutez `aria-label` (WCAG 4.1.2)',
        'ASSOCIATE_LABELS_EXPLICITLY',
        'ASSOCIATE_LABELS_EXPLICITLY_FOR'
      )
    },
    tags: 'input select textarea',
    element(control, visit) {
      if (needsLabel(control) && !isLabelled(control, visit))
        visit.report('unlabelled-control', control)
    }
  })
]

function reportUnnamed(element: Element, visit: Visit<keyof typeof rules>): void {
  const {tagName} = element
  const role = explicitRole(element)
  const type = tagName === 'input' ? inputTypeOf(element) : ''
  if (tagName === 'button' || role === 'button' || type === 'button') {
    if (!/^(?:submit|reset)$/.test(type) && !isLabelled(element, visit))
      visit.report('unnamed-button', element)
  } else if (headingLevel(element)) {
    if (advisesAt(2)(visit.page)) visit.report('unnamed-heading', element)
  } else if (role === 'img' && tagName !== 'img') {
    visit.report('missing-text-alternative', element, {expected: 'aria-label'})
  } else if (tagName === 'object' || tagName === 'applet') {
    visit.report('missing-text-alternative', element, {expected: 'title'})
  }
}

function checkLinkText(
  link: Element,
  pieces: string[],
  {page, report}: Visit<keyof typeof rules>
): void {
  if (pieces.length === 0) return report('unnamed-link', link)
  if (!advisesAt(3)(page)) return
  const actual = pieces.join(' ').replace(/\s+/g, ' ').trim()
  const words = actual
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\uFFFC]+/gu, ' ')
    .trim()
  if (vagueText.test(words)) report('vague-link-text', link, {actual})
  const isAnnounced =
    /\b(?:window|tab|onglet|fenêtre)\b|\uFFFC/.test(words) || hasAttribute(link, 'aria-describedby')
  if (/^_(?:blank|new)$/.test(keywordOf(link, 'target')) && !isAnnounced)
    report('unannounced-new-window', link, {attribute: 'target'})
}

/** `<a class="anchor" href="#tides"></a>`, which CSS gives a sign, or shows only under the pointer. */
function isPermalink(link: Element): boolean {
  return (
    link.children.length === 0 &&
    hasAttribute(link, 'class') &&
    /^#./.test(trimmedText(link, 'href'))
  )
}

function isLabelled(control: Element, {around, once}: Visit): boolean {
  return (
    hasOwnName(control) ||
    (isLabelable(control) && around(isInLabel)) ||
    once(labelledIds).has(trimmedText(control, 'id'))
  )
}

function needsLabel(element: Element): boolean {
  const {tagName} = element
  // Screen readers fall back on the placeholder for a name.
  if (tagName !== 'select' && trimmedText(element, 'placeholder')) return false
  if (tagName !== 'input') return true
  const type = keywordOf(element, 'type')
  // A disabled checkbox is how Markdown draws the mark of a task.
  return (
    !/^(?:hidden|submit|reset|button|image)$/.test(type) &&
    !(type === 'checkbox' && hasAttribute(element, 'disabled'))
  )
}
