import {normalizeEncoding} from '@exodus/bytes/encoding-lite.js'
import {differsFromTidy, implying, type Option} from './kinds.js'

/** HTML Tidy's names, where they are not labels of the Encoding Standard or mean something else. */
const tidyNames = new Map([
  ['ascii', 'us-ascii'],
  ['us-ascii', 'us-ascii'],
  ['latin0', 'iso-8859-15'],
  ['latin1', 'iso-8859-1'],
  ['iso-8859-1', 'iso-8859-1'],
  ['iso2022', 'iso-2022-jp'],
  ['win1252', 'windows-1252'],
  ['ibm858', 'ibm00858'],
  ['ibm00858', 'ibm00858'],
  ['utf16', 'utf-16le'],
  ['utf16le', 'utf-16le'],
  ['utf16be', 'utf-16be'],
  ['shiftjis', 'shift_jis'],
  ['raw', 'raw']
])

/** The name that a page would declare for an encoding, from any of its labels. */
export function encodingName(label: string): string | undefined {
  const name = tidyNames.get(label.trim().toLowerCase()) ?? normalizeEncoding(label)
  return name === null || name === 'replacement' ? undefined : name
}

function encoding(): Option<string, string | undefined> {
  return {
    kind: 'text',
    expected:
      'a label of the Encoding Standard, or one of raw, ascii, latin0, latin1, utf8, iso2022, mac, win1252, ibm858, utf16, utf16le, utf16be, big5, shiftjis',
    default: undefined,
    read: (value) => (typeof value === 'string' ? encodingName(value) : undefined)
  }
}

export const encodingOptions = {
  /**
   * The encoding of both input and output. As in HTML Tidy, `latin0`, `mac`, `win1252` and
   * `ibm858` name the input alone, and the output is ASCII.
   */
  charEncoding: encoding(),
  /** The encoding of input bytes; if not given, it is detected. */
  inputEncoding: differsFromTidy(
    encoding(),
    'utf8',
    'Detecting the encoding keeps the text of older pages.'
  ),
  /** The encoding of the output; if not given, UTF-8. */
  outputEncoding: implying('shapes-output', encoding())
}
