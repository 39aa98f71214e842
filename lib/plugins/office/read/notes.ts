import type {Element, Parents, RootContent} from 'hast'
import {documentParts} from '../../../tree/document.js'
import {isElement, textOf} from '../../../tree/nodes.js'
import {walk} from '../../../tree/walk.js'
import {NoteWriter} from './note-markup.js'
import type {NoteLinks} from './producers/habits.js'
import type {State} from '../state.js'
import {asContent, eachParent, isContent} from '../tree.js'

interface Note {
  isComment: boolean
  references: Element[]
  backLink?: Element
  /** The paragraph with the link back, and the `div` around it if there is one. */
  paragraph?: Element
  box?: Element
}

/** Moves footnotes, endnotes and comments to the end. A note that lacks either end stays as it is. */
export function collectNotes(state: State): void {
  const patterns = state.producers.flatMap((producer) => producer.notes ?? [])
  const notes = patterns.length > 0 ? findNotes(state, patterns) : []
  if (notes.length === 0) return

  const writer = new NoteWriter(state)
  const replacements = new Map<RootContent, RootContent[]>()
  const bodies = new Map<RootContent, Note>()
  for (const note of notes) {
    const body = note.box ?? note.paragraph
    if (!body || !note.backLink || bodies.has(body)) continue
    bodies.set(body, note)
    const actual = textOf(note.backLink).trim()
    if (note.isComment && state.settings.comments === 'drop') {
      state.report('office-comment-dropped', body, [state.tree], {actual: textOf(body).trim()})
      for (const reference of note.references) replacements.set(reference, [])
      continue
    }
    const {length} = note.references
    if (length === 0) {
      state.report('office-change-dropped', body, [state.tree], {actual: textOf(body).trim()})
      continue
    }
    const written = note.isComment
      ? writer.addComment(body, length, actual)
      : writer.addFootnote(body, length)
    state.report('office-note-moved', body, [state.tree], {actual, expected: written.id})
    replacements.set(note.backLink, written.opening)
    for (const [index, reference] of note.references.entries())
      replacements.set(reference, written.references.slice(index, index + 1))
  }

  const end = documentParts(state.tree).body ?? state.tree
  end.children = asContent([...end.children, ...writer.finish()])
  eachParent(state, (parent) => {
    if (!writer.frames.has(parent) && parent.children.some((node) => bodies.has(node)))
      removeBodies(parent, bodies)
    if (parent.children.some((node) => replacements.has(node)))
      parent.children = asContent(parent.children.flatMap((node) => replacements.get(node) ?? node))
  })
}

/** In the order of their first references. */
function findNotes({tree, dropped, settings}: State, patterns: readonly NoteLinks[]): Note[] {
  const notes = new Map<string, Note>()
  const boxes = new Map<Element, number>()
  walk(tree, (node, ancestors) => {
    const href = isElement(node, 'a') ? node.properties.href : undefined
    if (typeof href !== 'string' || !isElement(node)) return
    for (const [index, {reference, back, isComment = false}] of patterns.entries()) {
      const referenceNumber = reference.exec(href)?.[1]
      const number = referenceNumber ?? back.exec(href)?.[1]
      if (number === undefined) continue
      const note = notes.get(`${index} ${number}`) ?? {isComment, references: []}
      notes.set(`${index} ${number}`, note)
      if (referenceNumber) note.references.push(node)
      else locateBody(note, node, ancestors, boxes)
    }
  })
  for (const note of notes.values()) {
    if (note.box && boxes.get(note.box) !== 1) note.box = undefined
  }
  // A note on deleted text goes with that text.
  const deleted = new Set<string>()
  walk({type: 'root', children: dropped.changes}, (node) => {
    const href = isElement(node, 'a') ? String(node.properties.href) : ''
    for (const [index, {reference}] of href ? patterns.entries() : [])
      deleted.add(`${index} ${reference.exec(href)?.[1]}`)
  })
  const isWanted = (key: string, {references, isComment}: Note): boolean =>
    references.length > 0 || deleted.has(key) || (isComment && settings.comments === 'drop')
  return [...notes].flatMap(([key, note]) => (isWanted(key, note) ? note : []))
}

function locateBody(
  note: Note,
  backLink: Element,
  ancestors: readonly Parents[],
  boxes: Map<Element, number>
): void {
  const depth = ancestors.findLastIndex((node) => isElement(node, 'p') || isElement(node, 'div'))
  const [parent, paragraph] = [ancestors[depth - 1], ancestors[depth]]
  if (!isElement(paragraph)) return
  Object.assign(note, {backLink, paragraph})
  if (!isElement(parent, 'div') || paragraph.tagName !== 'p') return
  // A `div` that starts with another paragraph is the section around the note, not the note's own.
  if (parent.children.find((node) => isElement(node, 'p')) === paragraph) note.box = parent
  boxes.set(parent, (boxes.get(parent) ?? 0) + 1)
}

/** Takes the notes out, with the rule that set them off from the text. */
function removeBodies(parent: Parents, bodies: ReadonlyMap<RootContent, Note>): void {
  const kept: RootContent[] = []
  let lastContent = -1
  for (const node of parent.children) {
    if (!bodies.has(node)) {
      if (isContent(node)) lastContent = kept.length
      kept.push(node)
    } else if (isElement(kept[lastContent], 'hr')) {
      kept.splice(lastContent, 1)
      lastContent = -1
    }
  }
  parent.children = asContent(kept)
}
