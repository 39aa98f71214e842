import {decodeHTML, decodeHTMLAttribute, decodeHTMLStrict} from 'entities/decode'
import type {NoteFault} from './faults.js'

const reference = /&(?:#[xX][\da-fA-F]*|#\d*|[a-zA-Z][a-zA-Z\d]*);?/g

/** `&#55357;&#56842;`: the two halves that JavaScript, Java and .NET store an emoji as. */
export const surrogatePair =
  /&#(?:[xX]0*[dD][89abAB][\da-fA-F]{2}|5[56]\d{3});&#(?:[xX]0*[dD][c-fC-F][\da-fA-F]{2}|5[67]\d{3});/g

/** Writes each such pair as the one reference that was meant. Browsers show two `�` for it. */
export function joinSurrogates(text: string): string {
  return text.replace(surrogatePair, (pair) => {
    const halves = pair.split(';', 2).map((half) => Number(`0${half.slice(2)}`))
    const code = String.fromCharCode(...halves).codePointAt(0) ?? 0
    return code > 0xffff ? `&#${code};` : pair
  })
}

export function normalizeNewlines(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

/** Decodes the character references of text that starts at `offset`, and notes the faulty ones. */
export function decodeReferences(
  text: string,
  offset: number,
  isAttribute: boolean,
  note: NoteFault
): string {
  if (!text.includes('&')) return normalizeNewlines(text)
  reference.lastIndex = 0
  for (let match = reference.exec(text); match; match = reference.exec(text)) {
    const [actual] = match
    if (actual === '&amp;' || actual === '&nbsp;' || actual === '&quot;') continue
    const isParameter = isAttribute && !actual.endsWith(';') && text[reference.lastIndex] === '='
    const id = isParameter ? undefined : faultOf(actual, isAttribute)
    if (id) note(id, offset + match.index, offset + reference.lastIndex, {actual})
  }
  return decodeInPieces(
    normalizeNewlines(joinSurrogates(text)),
    isAttribute ? decodeHTMLAttribute : decodeHTML
  )
}

const longestPiece = 20_000

/**
 * The decoder joins its result from two parts for each reference, and a million such parts cost the
 * garbage collector far more than ten times a hundred thousand. So each piece is made one at once.
 */
function decodeInPieces(text: string, decode: (piece: string) => string): string {
  let result = ''
  for (let from = 0, to; from < text.length; from = to) {
    to = text.indexOf('&', from + longestPiece)
    if (to === -1) to = text.length
    const piece = decode(text.slice(from, to))
    // Reading a character is what makes engines join the parts.
    if (to < text.length) piece.charCodeAt(0)
    result += piece
  }
  return result
}

function faultOf(written: string, isAttribute: boolean): Parameters<NoteFault>[0] | undefined {
  const isTerminated = written.endsWith(';')
  if (written[1] === '#') {
    const isHex = /^&#x/i.test(written)
    const code = Number.parseInt(written.slice(isHex ? 3 : 2), isHex ? 16 : 10)
    if (!isAllowedCode(code)) return 'invalid-character-reference'
    return isTerminated ? undefined : 'unterminated-character-reference'
  }
  if (isTerminated)
    return decodeHTMLStrict(written) === written ? 'unknown-character-reference' : undefined
  const decoded = (isAttribute ? decodeHTMLAttribute : decodeHTML)(written)
  return decoded === written ? undefined : 'unterminated-character-reference'
}

function isAllowedCode(code: number): boolean {
  if (code < 0x20) return code === 9 || code === 10 || code === 12
  const isSurrogate = code >= 0xd800 && code <= 0xdfff
  const isNoncharacter = (code >= 0xfdd0 && code <= 0xfdef) || (code & 0xfffe) === 0xfffe
  return code <= 0x10ffff && !(code >= 0x7f && code <= 0x9f) && !isSurrogate && !isNoncharacter
}
