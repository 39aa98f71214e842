import type {Element, Nodes, RootContent} from 'hast'
import {createElement, findChild, isElement} from '../../../tree/nodes.js'
import {itemOf} from '../shape/lists/paragraph-items.js'
import {filledChildren} from '../shape/paragraphs.js'
import {noteFacts, type State} from '../state.js'
import {asContent, eachParent, isContent} from '../tree.js'
import {isPictureOnly, isPlainParagraph, lookOf} from './look.js'

// Without Word's Caption style, only its label tells a caption from "Step 2: Open the lid".
const tableLabel =
  /^(?:tab(?:le|leau|elle|la|ela|ella|el|ell|lo|ulka)?|таблиц[ая]|табл|πίνακας|bảng|表|표)(?:\.?\s*(?=\p{Lu}?\.?\d|[IVX]+\b)|(?=[.:] ))/iu
const figureLabel =
  /^(?:fig(?:ure|ura|uur|ur)?|abb(?:ildung)?|afbeelding|illustra[tz]ione?|ilustración|image[mn]?|immagine|photo|foto|picture|diagram|chart|bild|rys(?:unek)?|obr(?:ázek)?|şekil|kuva|gambar|hình|рис(?:унок)?|мал(?:юнок)?|εικόνα|图|圖|図|그림)(?:\.?\s*(?=\p{Lu}?\.?\d|[IVX]+\b)|(?=[.:] ))/iu
/** "Figure 2 shows…" is a sentence of the text. */
const numberOfCaption =
  /^(?:\p{Lu}?\.?\d+(?:[.\-‑–]\d+)*[a-z]?|[IVX]+|(?=[.:]))(?:$|\s*[:：–—-]|\.(?!\d)|\s+[\p{Lu}\p{Lo}\d"“«(])/u

/** An icon or a formula within a line is no higher, in pixels. */
const inlineHeight = 48

type Subject = 'table' | 'picture' | 'either'

/** Ties each caption to the picture or the table beside it. */
export function tieCaptions(state: State): void {
  eachParent(state, (parent, lineage) => {
    const blocks = filledChildren(parent)
    const moved = new Set<RootContent>()
    for (const [index, caption] of blocks.entries()) {
      const subject = isPlainParagraph(caption, state) ? subjectOf(caption, state) : undefined
      if (!subject || !isElement(caption)) continue
      noteFacts(caption, {role: 'caption'}, state)
      if (startsWithPicture(caption) && subject !== 'table') {
        state.report('office-caption-inferred', caption, lineage, {expected: 'figcaption'})
        splitIntoFigure(caption, state)
        continue
      }
      const owner = ownerOf(subject, blocks[index - 1], blocks[index + 1], state)
      const floated = !owner && subject === 'picture' && takeFloated(blocks[index - 1], state)
      if (floated) {
        state.report('office-caption-inferred', caption, lineage, {expected: 'figcaption'})
        caption.children.unshift(floated)
        splitIntoFigure(caption, state)
      }
      if (!owner) continue
      const expected = owner.tagName === 'table' ? 'caption' : 'figcaption'
      state.report('office-caption-inferred', caption, lineage, {expected})
      moved.add(caption)
      caption.tagName = expected
      if (expected === 'figcaption') owner.tagName = 'figure'
      if (expected === 'caption' || owner === blocks[index + 1]) owner.children.unshift(caption)
      else owner.children.push(caption)
    }
    if (moved.size > 0)
      parent.children = asContent(parent.children.filter((node) => !moved.has(node)))
  })
}

function subjectOf(paragraph: Element, state: State): Subject | undefined {
  const {text} = lookOf(paragraph, state)
  if (!text || itemOf(paragraph, state)) return undefined
  const isStyled = state.blocks.get(paragraph)?.styleName === 'caption'
  const label = tableLabel.exec(text) ?? figureLabel.exec(text)
  if (!label) return isStyled ? 'either' : undefined
  if (!isStyled && (text.length > 400 || !numberOfCaption.test(text.slice(label[0].length))))
    return undefined
  return tableLabel.test(text) ? 'table' : 'picture'
}

/** A caption is more often below its picture, and above its table. */
function ownerOf(
  subject: Subject,
  before: Nodes | undefined,
  after: Nodes | undefined,
  state: State
): Element | undefined {
  const isPicture = (node: Nodes | undefined): node is Element =>
    isPlainParagraph(node, state) && isPictureOnly(node) && !itemOf(node, state)
  const isTable = (node: Nodes | undefined): node is Element =>
    isElement(node, 'table') && !state.foreign.has(node) && !findChild(node, 'caption')
  const picture = [before, after].find(isPicture)
  const table = [after, before].find(isTable)
  if (subject === 'picture') return picture
  return subject === 'either' && picture === before ? (picture ?? table) : (table ?? picture)
}

/**
 * Word writes a floating picture at the start of the paragraph that it is anchored to, which puts
 * that text between it and its caption. Takes the picture out of there.
 */
function takeFloated(paragraph: Nodes | undefined, state: State): Element | undefined {
  if (!isPlainParagraph(paragraph, state) || itemOf(paragraph, state)) return undefined
  const [picture, text] = paragraph.children.filter(isContent)
  if (!isElement(picture, 'img') || text?.type !== 'text') return undefined
  const {width, height} = picture.properties
  const isLarge = Number(height) > inlineHeight && Number(width) > 2 * inlineHeight
  if (!isLarge || /^\p{Ll}/u.test(lookOf(paragraph, state).text)) return undefined
  paragraph.children = paragraph.children.filter((node) => node !== picture)
  return picture
}

function startsWithPicture(paragraph: Element): boolean {
  return isElement(paragraph.children.find(isContent), 'img')
}

/** `<p><img>Figure 1</p>` */
function splitIntoFigure(paragraph: Element, state: State): void {
  const textAt = paragraph.children.findIndex((node) => isContent(node) && !isElement(node, 'img'))
  const caption = createElement('figcaption', {}, paragraph.children.splice(textAt))
  noteFacts(caption, {...state.blocks.get(paragraph)}, state)
  paragraph.tagName = 'figure'
  paragraph.children.push(caption)
}
