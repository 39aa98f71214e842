import type {Element, Nodes, RootContent} from 'hast'
import {createElement, findChild, isElement} from '../../../tree/nodes.js'
import {itemOf} from '../shape/lists/paragraph-items.js'
import {filledChildren} from '../shape/paragraphs.js'
import {noteFacts, type State} from '../state.js'
import {eachParent, isContent, removeChildren} from '../tree.js'
import type {Looks} from './groups.js'
import {isPictureOnly, isPlainParagraph, lookOf} from './look.js'

// Without Word's Caption style, only its label tells a caption from "Step 2: Open the lid".
const tableLabel =
  /^(?:tab(?:le|leau|elle|la|ela|ella|el|ell|lo|ulka)?|таблиц[ая]|табл|πίνακας|bảng|表|표)(?:\.?\s*(?=\p{Lu}?\.?\d|[IVX]+\b)|(?=[.:] ))/iu
const figureLabel =
  /^(?:fig(?:ure|ura|uur|ur)?|abb(?:ildung)?|afbeelding|illustra[tz]ione?|ilustración|image[mn]?|immagine|photo|foto|picture|diagram|chart|bild|rys(?:unek)?|obr(?:ázek)?|şekil|kuva|gambar|hình|рис(?:унок)?|мал(?:юнок)?|εικόνα|图|圖|図|그림)(?:\.?\s*(?=\p{Lu}?\.?\d|[IVX]+\b)|(?=[.:] ))/iu
/** "Figure 2 shows…" is a sentence of the text. */
const numberOfCaption =
  /^(?:\p{Lu}?\.?\d+(?:[.\-‑–]\d+)*[a-z]?|[IVX]+|(?=[.:]))(?:$|\s*[:：–—-]|\.(?!\d)|\s+[\p{Lu}\p{Lo}\d"“«(])/u

type Subject = 'table' | 'picture' | 'either'

/** Ties each caption to the picture or the table beside it. */
export function tieCaptions({lines}: Looks, guesses: boolean, state: State): void {
  eachParent(state, (parent, lineage) => {
    const blocks = filledChildren(parent)
    const moved = new Set<RootContent>()
    for (const [index, caption] of blocks.entries()) {
      const hasLook = lines.get(caption)?.group.role === 'caption'
      const mayBe = isElement(caption) && (hasLook || (guesses && isPlainParagraph(caption, state)))
      const subject = mayBe && subjectOf(caption, hasLook, state)
      if (!subject || !isElement(caption)) continue
      noteFacts(caption, {role: 'caption'}, state)
      if (subject !== 'table' && isElement(caption.children.find(isContent), 'img')) {
        state.report('office-caption-inferred', caption, lineage, {expected: 'figcaption'})
        splitIntoFigure(caption, state)
        continue
      }
      const owner = ownerOf(subject, blocks[index - 1], blocks[index + 1], state)
      if (!owner) continue
      const expected = owner.tagName === 'table' ? 'caption' : 'figcaption'
      state.report('office-caption-inferred', caption, lineage, {expected})
      moved.add(caption)
      caption.tagName = expected
      if (expected === 'figcaption') owner.tagName = 'figure'
      if (expected === 'caption' || owner === blocks[index + 1]) owner.children.unshift(caption)
      else owner.children.push(caption)
    }
    removeChildren(parent, moved)
  })
}

function subjectOf(paragraph: Element, hasLook: boolean, state: State): Subject | undefined {
  const {text} = lookOf(paragraph, state)
  if (!text || itemOf(paragraph, state)) return undefined
  const isStyled = hasLook || state.blocks.get(paragraph)?.styleName === 'caption'
  const label = tableLabel.exec(text) ?? figureLabel.exec(text)
  if (!label) return isStyled ? 'either' : undefined
  if (!isStyled && !numberOfCaption.test(text.slice(label[0].length))) return undefined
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

/** `<p><img>Figure 1</p>` */
function splitIntoFigure(paragraph: Element, state: State): void {
  const textAt = paragraph.children.findIndex((node) => isContent(node) && !isElement(node, 'img'))
  const caption = createElement('figcaption', {}, paragraph.children.splice(textAt))
  noteFacts(caption, {...state.blocks.get(paragraph)}, state)
  paragraph.tagName = 'figure'
  paragraph.children.push(caption)
}
