import type {Element, Parents} from 'hast'
import {isCustomElement} from '../../standard/elements.js'
import {attribute, has, isOpaque, keyword, type Audit} from './audit.js'
import {hasOwnName, headingLevel, isPresentational, roleOf} from './semantics.js'

const vagueText =
  /^(?:click(?: here)?|here|link|this(?: link| page)?|more|(?:read|learn|see) more|details|continue)$/

/** Stands for content that is only known when the page runs. */
const unknown = '\uFFFC'

/** A name of more pieces than this is long enough not to be vague. */
const mostPiecesRead = 20

/**
 * Checks the names that elements take from their content. All text goes into one list, and an
 * element's content is what was added while it was open, so no subtree is read twice.
 */
export class NameCheck {
  private readonly pieces: string[] = []
  private readonly starts: number[] = []

  constructor(private readonly audit: Audit) {}

  addText(text: string): void {
    if (/\S/.test(text)) this.pieces.push(text)
  }

  addUnknown(): void {
    this.pieces.push(unknown)
  }

  enter(element: Element, ancestors: readonly Parents[]): void {
    this.starts[ancestors.length] = this.pieces.length
    const {tagName} = element
    if (
      isOpaque(element) ||
      isCustomElement(tagName) ||
      tagName === 'slot' ||
      attribute(element, 'aria-labelledby')
    )
      this.addUnknown()
    for (const name of ['aria-label', 'alt', 'title']) this.addText(attribute(element, name))
    if (tagName === 'input') this.addText(attribute(element, 'value'))
  }

  exit(element: Element, ancestors: readonly Parents[], isInLabel: boolean): void {
    const {advise} = this.audit
    const {tagName} = element
    const start = this.starts[ancestors.length] ?? 0
    const isUnnamed = this.pieces.length === start
    const role = roleOf(element)
    if (role === 'link' || (tagName === 'a' && has(element, 'href'))) {
      if (isPermalink(element)) return
      if (isUnnamed) advise('unnamed-link', element, ancestors)
      else if (this.pieces.length - start <= mostPiecesRead)
        this.checkLinkText(element, ancestors, start)
    } else if (!isUnnamed || isPresentational(element)) {
      return
    } else if (
      tagName === 'button' ||
      role === 'button' ||
      (tagName === 'input' && keyword(element, 'type') === 'button')
    ) {
      if (
        !(isInLabel && (tagName === 'button' || tagName === 'input')) &&
        !isLabelled(element, this.audit) &&
        !/^(?:submit|reset)$/.test(tagName === 'input' ? keyword(element, 'type') : '')
      )
        advise('unnamed-button', element, ancestors)
    } else if (headingLevel(element)) {
      advise('unnamed-heading', element, ancestors)
    } else if (role === 'img' && tagName !== 'img') {
      advise('missing-text-alternative', element, ancestors, {expected: 'aria-label'})
    } else if (tagName === 'object' || tagName === 'applet') {
      advise('missing-text-alternative', element, ancestors, {expected: 'title'})
    }
  }

  private checkLinkText(link: Element, ancestors: readonly Parents[], start: number): void {
    const {advise, level} = this.audit
    if (level < 3) return
    const actual = this.pieces.slice(start).join(' ').replace(/\s+/g, ' ').trim()
    const words = actual
      .toLowerCase()
      .replace(/[^\p{L}\p{N}\uFFFC]+/gu, ' ')
      .trim()
    if (vagueText.test(words)) advise('vague-link-text', link, ancestors, {actual})
    const isAnnounced =
      /\b(?:window|tab|onglet|fenêtre)\b|\uFFFC/.test(words) || has(link, 'aria-describedby')
    if (/^_(?:blank|new)$/.test(keyword(link, 'target')) && !isAnnounced)
      advise('unannounced-new-window', link, ancestors, {attribute: 'target'})
  }
}

/** `<a class="anchor" href="#tides"></a>`, which CSS gives a sign, or shows only under the pointer. */
function isPermalink(link: Element): boolean {
  return link.children.length === 0 && has(link, 'class') && /^#./.test(attribute(link, 'href'))
}

export function isLabelled(control: Element, {labelled}: Audit): boolean {
  return hasOwnName(control) || labelled.has(attribute(control, 'id'))
}
