import type {Element, Properties} from 'hast'
import {createElement, createText} from '../../../../tree/nodes.js'
import {isOn, type Part} from './parts.js'

export function token(tagName: string, text: string, properties: Properties = {}): Element {
  return createElement(tagName, properties, [createText(text)])
}

/** Splits a run such as `2x+1` into numbers, identifiers and operators. */
export function tokensOf(run: Part): Element[] {
  const text = run.text.replace(/[ \t\r\n]+/g, ' ')
  if (isOn(run, 'nor')) return [token('mtext', text.replaceAll(' ', '\u00A0'))]
  const style = run.settings.get('sty') ?? ''
  const isUpright = style === 'p' || style === 'b'
  const script = run.settings.get('scr')
  const isBold = run.isBold || style.startsWith('b')
  const variant =
    script && script !== 'roman'
      ? script
      : isBold
        ? isUpright
          ? 'bold'
          : 'bold-italic'
        : undefined
  // Upright letters are a name such as `sin`; slanted ones are each a variable.
  const pattern = isUpright ? /\d+(?:\.\d+)?|\p{L}+|./gu : /\d+(?:\.\d+)?|./gu
  return [...text.matchAll(pattern)].flatMap(({0: piece, index}) => {
    // Operators bring their own room, but the words of `if x` must stay apart.
    if (/\s/.test(piece))
      return /^[\p{L}\d\s]+$/u.test(text.slice(Math.max(index - 1, 0), index + 2))
        ? createElement('mspace', {width: '0.25em'})
        : []
    if (/^\d/.test(piece)) return token('mn', piece)
    // Word lines up the equations of an array at `&`, which it does not show.
    if (piece === '&') return []
    if (!/^[\p{L}∞∂∅]/u.test(piece)) return operator(piece)
    const mathvariant = variant ?? (isUpright && piece.length === 1 ? 'normal' : undefined)
    return token('mi', piece, mathvariant ? {mathvariant} : {})
  })
}

/** A bracket that was only typed does not grow with what stands beside it. */
function operator(text: string): Element {
  return token('mo', text === '-' ? '−' : text, /[()[\]{}|]/.test(text) ? {stretchy: 'false'} : {})
}
