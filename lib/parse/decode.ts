import {getBOMEncoding, normalizeEncoding} from '@exodus/bytes/encoding.js'
import {latin1fromString, latin1toString} from '@exodus/bytes/single-byte.js'
import sniffHtmlEncoding from 'html-encoding-sniffer'
import {decode} from '../encodings/codecs.js'
import {readStartTag} from '../tree/start-tag.js'
import type {Reporter} from '../messages/reporter.js'
import {encodingName} from '../options/encodings.js'
import {identifyBinary, identifyNoise} from './binary.js'
import {findRoot} from '../syntax/xml/prepare.js'
import type {NoteFault} from '../syntax/faults.js'
import {onceByText} from '../standard/name-tables.js'

/** Office writes long heads, and browsers too honour a declaration past the first kilobyte. */
const longestHead = 65_536

/**
 * Bytes to text, by: the byte-order mark; else the option; else UTF-8 if the non-ASCII bytes are
 * valid in it; else the declared encoding; else windows-1252.
 */
export function decodeInput(
  bytes: Uint8Array,
  given: string | undefined,
  reporter: Reporter,
  note: NoteFault
): {text: string; encoding: string} {
  const head = latin1toString(bytes.subarray(0, longestHead))
  const binary = identifyBinary(head)
  if (binary) reporter.fail('binary-input', binary)

  const marked = getBOMEncoding(bytes) ?? (given ? undefined : unmarkedUtf16(head))
  const declared = (marked ?? given) ? undefined : declaredEncoding(head)
  let encoding = marked ?? given
  let text: string | undefined
  if (!encoding && declared && declared !== 'utf-8' && isDeclaredXml(head)) {
    // In XML the declaration is binding, and ISO-8859-1 is not windows-1252.
    const isLatin1 = /^[^>]*["'](?:iso[-_]?8859-1|latin1)["']/i.test(head)
    text = isLatin1 ? latin1toString(bytes) : tryDecode(bytes, declared)
    if (text !== undefined) encoding = declared
  }
  if (!encoding) {
    // ISO-2022-JP is all ASCII bytes, so they are valid UTF-8 too.
    text =
      declared === 'iso-2022-jp' && head.includes('\x1B') ? undefined : tryDecode(bytes, 'utf-8')
    encoding = text === undefined ? guessLegacy(bytes, declared) : 'utf-8'
    const isAscii = text?.length === bytes.length
    if (declared && declared !== encoding && !isAscii)
      note('encoding-mismatch', 0, 0, {actual: declared, expected: encoding})
    if (!declared && encoding !== 'utf-8') note('encoding-guessed', 0, 0, {encoding})
  } else if (marked && given && marked.slice(0, 6) !== given.slice(0, 6)) {
    note('encoding-mismatch', 0, 0, {actual: given, expected: marked})
  }

  text ??= tryDecode(bytes, encoding)
  if (text === undefined) {
    text = decode(bytes, encoding)
    const first = Math.max(0, text.indexOf('\uFFFD'))
    note('undecodable-bytes', first, first + 1, {encoding})
  }
  const noise = identifyNoise(text)
  if (noise) reporter.fail('binary-input', noise)
  return {text, encoding}
}

/** XML that is no web page, and names an encoding that holds more than ASCII. */
function isDeclaredXml(head: string): boolean {
  return (
    /^<\?xml\s[^>]*encoding\s*=\s*["'](?!(?:us-)?ascii)/i.test(head) &&
    !/^html$/i.test(findRoot(head).name ?? 'html')
  )
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return decode(bytes, encoding, true)
  } catch {
    return undefined
  }
}

function unmarkedUtf16(head: string): string | undefined {
  if (/^(?:\s\0)*<\0[!?a-z]\0/i.test(head)) return 'utf-16le'
  return /^(?:\0\s)*\0<\0[!?a-z]/i.test(head) ? 'utf-16be' : undefined
}

/** A page that declares UTF-8 and has no UTF-8 character in it was saved in Windows' default. */
function guessLegacy(bytes: Uint8Array, declared: string | undefined): string {
  if (declared && declared !== 'utf-8') return declared
  const text = decode(bytes, 'utf-8')
  const [valid, invalid] = [/[^\0-\x7F\uFFFD]/g, /\uFFFD/g].map(
    (pattern) => text.length - text.replace(pattern, '').length
  )
  const isMostlyUtf8 = (valid ?? 0) >= (invalid ?? 0) * (declared ? 1 : 4)
  return isMostlyUtf8 ? 'utf-8' : 'windows-1252'
}

/** The encoding in the first `meta` that names one: https://html.spec.whatwg.org/#prescan-a-byte-stream-to-determine-its-encoding */
function encodingInMeta(head: string): string | undefined {
  const markup = /<!(?=--)[^]*?(?:-->|$)|<\/?[a-z]|<[!/?][^>]*/gi
  for (let match = markup.exec(head); match; match = markup.exec(head)) {
    if (!/^<\/?[a-z]$/i.test(match[0])) continue
    const tag = readStartTag(head, match.index + match[0].length - 2)
    if (!tag) return undefined
    markup.lastIndex = tag.end
    if (tag.name.toLowerCase() !== 'meta') continue
    if (/charset\s*=\s*["']?ibm0*858/i.test(head.slice(match.index, tag.end))) return 'ibm00858'
    const found = encodingInTag(head.slice(match.index, tag.end))
    if (found) return found
  }
  return undefined
}

const encodingInTag = onceByText((tag): string | null => {
  try {
    return normalizeEncoding(sniffHtmlEncoding(latin1fromString(tag), {defaultEncoding: 'none'}))
  } catch {
    // The sniffer reads past the end of `content="text/html; charset"`, which names no encoding.
    return null
  }
}, 50)

function declaredEncoding(head: string): string | undefined {
  let found = isDeclaredXml(head) ? undefined : encodingInMeta(head)
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(head)?.[1]
  found ??= label ? (normalizeEncoding(label) ?? encodingName(label)) : undefined
  // Bytes in which the declaration could be read are not UTF-16.
  return found?.startsWith('utf-16') ? 'utf-8' : found === 'replacement' ? undefined : found
}
