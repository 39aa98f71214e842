import {isHeading} from '../shape/paragraphs.js'
import {levelOfIndent} from '../shape/lists/paragraph-items.js'
import {noteFacts, type State} from '../state.js'
import {rewriteElements} from '../tree.js'
import type {BodyText} from './body-text.js'
import type {Group, Line, Looks} from './groups.js'
import {holdsOnlyPictures, isPictureOnly, marginOf, shareOf} from './look.js'
import {endsSentence, hasCodeSigns, readsAsProse} from './prose.js'

/** Gives each look that the `looks` option names its element, and keeps guesses away from it. */
export function applyChosenLooks({groups}: Looks, state: State): void {
  const unused = new Map(Object.entries(state.settings.looks))
  for (const group of groups) {
    const tag = unused.get(group.name)
    if (!tag) continue
    unused.delete(group.name)
    group.role = tag === 'pre' ? 'code' : tag === 'figcaption' ? 'caption' : 'chosen'
    for (const line of group.lines) {
      const {element} = line
      const level = levelOfIndent(marginOf(element, state))
      const wrapper = /^(?:blockquote|aside|address)$/.test(tag) ? tag : undefined
      // Its tag is written when the levels are settled.
      line.stated = /^h\d$/.test(tag) ? Number(tag[1]) : undefined
      if (!line.stated) element.tagName = 'p'
      if (tag === 'li') state.listPlaces.set(element, {level})
      noteFacts(element, {wrapper, isMappedByUser: true}, state)
    }
  }
  for (const look of unused.keys()) state.report('office-look-unused', state.tree, [], {look})
}

export function isCodeLook({first, lines}: Group, body: BodyText): boolean {
  if (body.isMonospaced || first.monospaced <= 0.7) return false
  // Long sentences in such a font are the author's taste.
  if (shareOf(lines, ({text}) => text.length > 100 && readsAsProse(text)) > 0.5) return false
  const isCommand = ({text, breaks}: Line): boolean =>
    breaks > 0 || hasCodeSigns(text) || /^[a-z]\S* \S/.test(text)
  if (!isHeading(first.element)) return !(first.isLarge && first.isBold) || lines.some(isCommand)
  // A bold one as large as the text names a function or a file, and heads its description.
  const isModest = first.size < body.size || (!first.isBold && !first.isLarge)
  return isModest && shareOf(lines, isCommand) >= 0.5
}

/** Lines that are centred, small or slanted, and mostly stand under a picture. */
export function isCaptionLook({first, lines}: Group, body: BodyText): boolean {
  const {isBold, isCentered, isItalic, isLarge, size, stated, label} = first
  const isSetOff = (isCentered || isItalic || size < body.size) && !isBold && !isLarge
  const isUnderPicture = ({blocks, index, text}: Line): boolean =>
    isPictureOnly(blocks[index - 1]) && text !== '' && text.length <= 150
  const recurs = lines.length > 1 && shareOf(lines, isUnderPicture) > 0.7
  return isSetOff && recurs && !stated && !label
}

/** Authors type on in a heading's style, and format the text back to look like the body. */
export function demoteFalseHeadings(
  {lines, body}: Looks,
  subtitles: ReadonlySet<Line>,
  state: State
): void {
  const isText = ({text}: Line): boolean =>
    /^https?:\S+$|.{151}/.test(text) ||
    (endsSentence(text) && (readsAsProse(text) || text.length > 60))
  const isPlain = ({isBold, size, color}: Line): boolean =>
    !isBold && size <= body.size + 0.5 && color === body.color

  rewriteElements(state, (element, ancestors) => {
    const line = lines.get(element)
    if (!line?.stated || line.group.role === 'chosen') return undefined
    // No title runs to several long sentences, however it is set.
    const isSentences = isText(line) && (isPlain(line) || line.text.length > 250)
    const isSubtitle =
      subtitles.has(line) ||
      (line.style === 'title' && lines.get(line.blocks[line.index - 1])?.style === 'title')
    const isFalse = isSentences || isSubtitle || holdsOnlyPictures(element)
    if (!line.group.role && !isFalse) return undefined
    if (isHeading(element))
      state.report('office-heading-demoted', element, ancestors, {tag: element.tagName})
    Object.assign(element, {tagName: 'p'})
    line.stated = undefined
    return undefined
  })
}
