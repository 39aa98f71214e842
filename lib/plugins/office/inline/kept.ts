import type {Element} from 'hast'
import {printDeclarations} from '../../../css/syntax.js'
import {getAttribute} from '../../../standard/attributes.js'
import {legacyColor} from '../../../standard/colors.js'
import type {Keepable} from '../../../options/office.js'
import {isBlock} from '../../../tree/blocks.js'
import type {Css} from '../read/styles.js'
import {legacyFontSize} from '../../../standard/font-sizes.js'

type Style = Record<string, string | undefined>

/** Values that producers write everywhere, and that say nothing. */
const defaults = new Map([
  ['color', /^(?:black|windowtext|auto|inherit|#0{3}|#0{6}|rgb\(0, ?0, ?0\))$/i],
  [
    'background-color',
    /^(?:transparent|none|white|auto|inherit|url.*|#f{3}|#f{6}|rgb\(255, ?255, ?255\))$/i
  ],
  ['text-align', /^(?:left|start|general|inherit)$/i]
])

/** What `keep` retains of an element's look, for the text in it. */
export function keptRunStyle(
  element: Element,
  css: Css,
  keep: readonly Keepable[]
): Record<string, string> | undefined {
  if (keep.length === 0) return undefined
  const ofFont = (name: string): string | undefined =>
    element.tagName === 'font' ? getAttribute(element, name) : undefined
  const style: Style = {}
  if (keep.includes('fonts'))
    style['font-family'] = css.get('font-family') ?? ofFont('face')?.replace(/[^\p{L}\d ,-]/gu, '')
  if (keep.includes('sizes'))
    style['font-size'] = css.get('font-size') ?? legacyFontSize(ofFont('size') ?? '')
  if (keep.includes('colors')) style.color = css.get('color') ?? legacyColor(ofFont('color') ?? '')
  if (keep.includes('highlights') && !isBlock(element))
    style['background-color'] = css.get('background-color')
  const entries = Object.entries(style).filter((entry): entry is [string, string] => !!entry[1])
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}

/** What `keep` retains of a block's look, for the block itself. */
export function keptBlockStyle(block: Element, css: Css, keep: readonly Keepable[]): string {
  const style: Style = {}
  // A marker such as `"2.1 "` is the item's number, whatever is kept.
  const marker = block.tagName === 'li' ? css.get('list-style-type') : undefined
  if (marker && /^["'][^"'\\<>;]+["']$/.test(marker)) style['list-style-type'] = marker
  if (keep.includes('alignment') && block.tagName !== 'table') {
    const written = block.tagName === 'center' ? 'center' : getAttribute(block, 'align')
    style['text-align'] =
      css.get('text-align') ?? /^[a-z]+$/i.exec(written ?? '')?.[0].toLowerCase()
  }
  if (keep.includes('highlights')) {
    style['background-color'] =
      css.get('background-color') ?? legacyColor(getAttribute(block, 'bgcolor') ?? '')
  }
  return printStyle(style)
}

export function printStyle(style: Style): string {
  return printDeclarations(
    Object.entries(style).flatMap(([property, value]) =>
      value && !isDefaultValue(property, value)
        ? {property, value: value.replace(/\s+/g, ' '), important: false}
        : []
    )
  )
}

/** Whether producers write this value everywhere, so that it says nothing. */
export function isDefaultValue(property: string, value: string): boolean {
  return defaults.get(property)?.test(value) ?? false
}
