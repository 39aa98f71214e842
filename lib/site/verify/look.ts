/// <reference lib="dom" />
import {phrase, type Phrase} from '../../messages/command-text.js'

/** What a reader sees. Characters are counted without whitespace, so that two versions line up. */
export interface Look {
  text: string
  /** Where the first character of each word is, and every twentieth: `[x, y]` by its index. */
  points: Record<number, [number, number]>
  /** The colour and font from each index on, wherever they change. */
  paints: Record<number, string>
  /** Pictures, controls and their like: `[index of the next character, tag, x, y, width, height]`. */
  boxes: [number, string, ...number[]][]
}

/** Runs in the browser, so it uses nothing from outside itself. */
export function readLook(): Look {
  for (const animation of document.getAnimations()) animation.cancel()
  const look: Look = {text: '', points: {}, paints: {}, boxes: []}
  const range = document.createRange()
  // The `font` shorthand computes to nothing where it cannot spell a value, such as `font-kerning`.
  const paintProperties = Array.from(getComputedStyle(document.documentElement)).filter((name) =>
    /^(?:font-.*|color|background-color|text-decoration-line|visibility)$/.test(name)
  )
  let lastPaint = ''
  const roots: Node[] = [document.documentElement]
  for (const root of roots) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT)
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      if (node instanceof Element) {
        if (node.shadowRoot) roots.push(node.shadowRoot)
        if (
          !node.matches(
            'img, svg, canvas, video, iframe, object, hr, input, select, textarea, button, td, th'
          )
        )
          continue
        const {x, y, width, height} = node.getBoundingClientRect()
        if (width > 0 && height > 0)
          look.boxes.push([look.text.length, node.localName, x, y, width, height])
        continue
      }
      const words = [...(node.nodeValue ?? '').matchAll(/\S{1,20}/g)]
      range.selectNode(node)
      if (words.length === 0 || range.getClientRects().length === 0) continue
      const style = getComputedStyle(node.parentElement ?? document.body)
      const paint = paintProperties.map((name) => style.getPropertyValue(name)).join()
      if (paint !== lastPaint) look.paints[look.text.length] = lastPaint = paint
      for (const {0: word, index} of words) {
        range.setStart(node, index)
        range.setEnd(node, index + 1)
        const {x, y} = range.getBoundingClientRect()
        look.points[look.text.length] = [x, y]
        look.text += word
      }
    }
  }
  return look
}

/** Rounding moves things by up to this many pixels. */
const tolerance = 1

/** The first thing that a reader would see differently, in words. */
export function compareLooks(before: Look, after: Look): Phrase | undefined {
  const textAt = (index: number): string => {
    const letters = Array.from(before.text.slice(index, index + 30).split(''), (letter, offset) =>
      offset > 0 && before.points[index + offset] ? ` ${letter}` : letter
    )
    return letters.join('')
  }
  const isApart = (was: unknown[], now: unknown[] = []): boolean =>
    was.some((value, at) =>
      typeof value === 'number'
        ? !(Math.abs(value - Number(now[at])) <= tolerance)
        : value !== now[at]
    )

  for (let index = 0; index < Math.max(before.text.length, after.text.length); index++) {
    if (before.text[index] !== after.text[index])
      return phrase('text-differs', {text: textAt(index)})
    const [was, now] = [before.points[index], after.points[index]]
    if (was && now && isApart(was, now))
      return phrase('text-moves', {text: textAt(index), from: spellPoint(was), to: spellPoint(now)})
    if (before.paints[index] !== after.paints[index])
      return phrase('text-restyled', {text: textAt(index)})
  }
  const box =
    before.boxes.find((one, at) => isApart(one, after.boxes[at])) ??
    after.boxes[before.boxes.length]
  return box && phrase('box-moves', {tag: box[1], text: textAt(box[0])})
}

function spellPoint(point: number[]): string {
  return point.map(Math.round).join(', ')
}
