import {addToHash, nameAt} from './names.js'
import {withItem} from '../standard/short-lists.js'

export interface WrittenAttribute {
  /** In its written letter case. */
  name: string
  /** Without its quotes, and with character references not yet decoded. */
  value: string
  isQuoted: boolean
  start: number
  end: number
}

export interface WrittenTag {
  name: string
  attributes: WrittenAttribute[]
  selfClosing: boolean
  /** Just after the `>`. */
  end: number
  /** The HTML standard has a parse error for something between the attributes. */
  isIrregular: boolean
  /** Some name has a letter from A to Z. */
  hasCapitals: boolean
}

const slash = 47
const equals = 61
const greaterThan = 62
const doubleQuote = 34
const singleQuote = 39

export function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13 || code === 12
}

/** `"`, `'`, `<` and NUL are parse errors in names and unquoted values. */
function isSuspect(code: number): boolean {
  return code === doubleQuote || code === singleQuote || code === 60 || code === 0
}

/**
 * Reads the start tag whose `<` is at `start`, by the states of the HTML standard's tokenizer.
 * Gives `undefined` if the source ends first. Attributes past `most` are not listed.
 */
export function readStartTag(
  source: string,
  start: number,
  most = Infinity
): WrittenTag | undefined {
  const {length} = source
  let attributes: WrittenAttribute[] = []
  let isIrregular = false
  let hasCapitals = false
  let index = start + 1
  let code = source.charCodeAt(index)
  let hash = 0

  while (index < length && !isSpace(code) && code !== slash && code !== greaterThan) {
    if (code === 0) isIrregular = true
    if (code >= 65 && code <= 90) hasCapitals = true
    hash = addToHash(hash, code)
    code = source.charCodeAt(++index)
  }
  const name = nameAt(source, start + 1, index, hash)

  while (index < length) {
    const gapStart = index
    while (isSpace(code)) code = source.charCodeAt(++index)
    if (code === greaterThan)
      return {name, attributes, selfClosing: false, end: index + 1, isIrregular, hasCapitals}
    if (code === slash) {
      code = source.charCodeAt(++index)
      if (code === greaterThan)
        return {name, attributes, selfClosing: true, end: index + 1, isIrregular, hasCapitals}
      isIrregular = true
      continue
    }
    if (index === gapStart || code === equals) isIrregular = true

    const nameStart = index
    hash = 0
    do {
      if (isSuspect(code)) isIrregular = true
      if (code >= 65 && code <= 90) hasCapitals = true
      hash = addToHash(hash, code)
      code = source.charCodeAt(++index)
    } while (
      index < length &&
      !isSpace(code) &&
      code !== slash &&
      code !== greaterThan &&
      code !== equals
    )
    const attribute = {
      name: nameAt(source, nameStart, index, hash),
      value: '',
      isQuoted: false,
      start: nameStart,
      end: index
    }
    if (attributes.length < most) attributes = withItem(attributes, attribute)

    while (isSpace(code)) code = source.charCodeAt(++index)
    if (code === equals) {
      do code = source.charCodeAt(++index)
      while (isSpace(code))
      const valueStart = index
      if (code === doubleQuote || code === singleQuote) {
        index = source.indexOf(code === doubleQuote ? '"' : "'", index + 1) + 1
        if (index === 0) return undefined
        attribute.value = source.slice(valueStart + 1, index - 1)
        attribute.isQuoted = true
      } else {
        while (index < length && !isSpace(code) && code !== greaterThan) {
          if (isSuspect(code) || code === equals || code === 96) isIrregular = true
          code = source.charCodeAt(++index)
        }
        if (index === valueStart) isIrregular = true
        attribute.value = source.slice(valueStart, index)
      }
      attribute.end = index
    }
    index = attribute.end
    code = source.charCodeAt(index)
  }
  return undefined
}
