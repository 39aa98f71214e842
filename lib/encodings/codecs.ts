import {TextDecoder} from '@exodus/bytes/encoding.js'
import {createMultibyteEncoder} from '@exodus/bytes/multi-byte.js'
import {createSinglebyteEncoder} from '@exodus/bytes/single-byte.js'
import {utf16fromStringLoose} from '@exodus/bytes/utf16.js'

/** Bytes 0x80 to 0xFF of code page 858, which the Encoding Standard does not have. */
const ibm858 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈ€ÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00AD±‗¾¶§÷¸°¨·¹³²■\u00A0'

const multibyte = /^(?:big5|euc-|gb|iso-2022|shift_jis)/

/** `raw` carries bytes through as private-use characters, as x-user-defined does. */
function standardName(encoding: string): string {
  return encoding === 'raw' ? 'x-user-defined' : encoding
}

export function isUnicode(encoding: string): boolean {
  return encoding.startsWith('utf-')
}

/** Node 20's own decoder misreads windows-1252, so it is not used. Throws on bad bytes if `fatal`. */
export function decode(bytes: Uint8Array, encoding: string, fatal = false): string {
  if (encoding !== 'ibm00858') return new TextDecoder(standardName(encoding), {fatal}).decode(bytes)
  return decode(bytes, 'raw').replace(/[\uF780-\uF7FF]/g, (byte) =>
    ibm858.charAt(byte.charCodeAt(0) - 0xf780)
  )
}

/** Throws on a character that the encoding lacks. */
export function encode(text: string, encoding: string): Uint8Array {
  if (encoding === 'utf-16le') return utf16fromStringLoose(text, 'uint8-le')
  if (encoding === 'utf-16be') return utf16fromStringLoose(text, 'uint8-be')
  if (multibyte.test(encoding)) return createMultibyteEncoder(encoding)(text)
  if (encoding !== 'ibm00858')
    return createSinglebyteEncoder(encoding === 'us-ascii' ? 'iso-8859-1' : standardName(encoding))(
      text
    )
  const bytes = text.replace(/[^\0-\x7F]/g, (character) =>
    ibm858.includes(character) ? String.fromCharCode(0xf780 + ibm858.indexOf(character)) : '\uFFFD'
  )
  return encode(bytes, 'raw')
}

/** Gives a test of whether a non-ASCII character comes back from an encoding as itself. */
export function createRepertoire(encoding: string): (character: string) => boolean {
  const known = new Map<string, boolean>()
  function survives(character: string): boolean {
    try {
      return encoding !== 'us-ascii' && decode(encode(character, encoding), encoding) === character
    } catch {
      return false
    }
  }
  return (character) => {
    const answer = known.get(character) ?? survives(character)
    known.set(character, answer)
    return answer
  }
}
