import type {Element, ElementContent, Parents, Properties, Nodes} from 'hast'
import {createElement, createText, isElement} from '../../../tree/nodes.js'
import {walk} from '../../../tree/walk.js'
import type {State} from '../state.js'
import {isContent} from '../tree.js'

export interface WrittenNote {
  id: string
  /** What the note starts with, in place of the producer's link back. */
  opening: ElementContent[]
  /** The link for the first, second, … place that refers to the note. */
  references: Element[]
}

/** Writes footnotes as remark-gfm and remark-rehype do, and comments as plain `aside` elements. */
export class NoteWriter {
  /** The new elements that the notes now stand in. */
  readonly frames = new Set<Parents>()
  private readonly footnotes: Element[] = []
  private readonly comments: Element[] = []
  /** Keeps ids apart from those of footnotes that the page has already. */
  private readonly prefix: string

  constructor(private readonly state: State) {
    const hasFootnotes = [...state.opaque].some((node) => isElement(node, 'section'))
    this.prefix = hasFootnotes ? 'office-' : ''
  }

  addFootnote(body: Element, referenceCount: number): WrittenNote {
    const number = this.footnotes.length + 1
    const id = `user-content-fn-${this.prefix}${number}`
    const last = body.tagName === 'p' ? body : body.children.findLast(isFilled)
    const ending = isElement(last, 'p') ? last : body
    const references = suffixes(referenceCount).map((suffix) => {
      const referenceId = `user-content-fnref-${this.prefix}${number}${suffix}`
      const backLink = link('↩', {
        href: `#${referenceId}`,
        dataFootnoteBackref: '',
        ariaLabel: `Back to reference ${number}${suffix}`,
        className: ['data-footnote-backref']
      })
      ending.children.push(createText(' '), this.sealed(backLink))
      const reference = link(String(number), {
        href: `#${id}`,
        id: referenceId,
        dataFootnoteRef: '',
        ariaDescribedBy: [`${this.prefix}footnote-label`]
      })
      return this.sealed(createElement('sup', {}, [reference]))
    })
    this.footnotes.push(this.frame('li', {id}, [body]))
    return {id, opening: [], references}
  }

  addComment(body: Element, referenceCount: number, label: string): WrittenNote {
    const id = `comment-${this.comments.length + 1}`
    this.comments.push(this.frame('aside', {id}, [body]))
    return {
      id,
      opening: [this.sealed(link(label, {href: `#${id}-ref`})), createText(' ')],
      references: suffixes(referenceCount).map((suffix) =>
        this.sealed(link(label, {href: `#${id}`, id: `${id}-ref${suffix}`}))
      )
    }
  }

  finish(): Element[] {
    if (this.footnotes.length === 0) return this.comments
    const properties = {className: ['sr-only'], id: `${this.prefix}footnote-label`}
    const section = this.frame('section', {dataFootnotes: '', className: ['footnotes']}, [
      this.sealed(createElement('h2', properties, [createText('Footnotes')])),
      this.frame('ol', {}, this.footnotes)
    ])
    return [...this.comments, section]
  }

  /** An element that later steps leave as it is, while they clean its content. */
  private frame(tagName: string, properties: Properties, children: ElementContent[]): Element {
    const element = createElement(tagName, properties, children)
    this.state.foreign.add(element)
    this.frames.add(element)
    return element
  }

  private sealed(element: Element): Element {
    this.state.opaque.add(element)
    return element
  }
}

function link(text: string, properties: Properties): Element {
  return createElement('a', properties, [createText(text)])
}

function suffixes(count: number): string[] {
  return Array.from({length: count}, (_, index) => (index === 0 ? '' : `-${index + 1}`))
}

/** A note often ends in an empty paragraph, which is about to go. */
function isFilled(node: Nodes): boolean {
  if (!isElement(node, 'p')) return isContent(node)
  let isFound = false
  walk(node, (inner) => {
    isFound ||= !isElement(inner) ? isContent(inner) : /^(?:img|math)$/.test(inner.tagName)
  })
  return isFound
}
