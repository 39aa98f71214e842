// Between two Chinese or Japanese characters some browsers drop a line break, and all show a space.
// So there the one never becomes the other.
const wideCharacters =
  '\\u200B\\u2E80-\\u303F\\u3040-\\u312F\\u3190-\\uA4CF\\uD840-\\uD8BF\\uDC00-\\uDFFF\\uF900-\\uFAFF\\uFE30-\\uFE4F\\uFF00-\\uFF9F'
// eslint-disable-next-line no-misleading-character-class -- the halves of a pair are matched apart
export const wide = new RegExp(`[${wideCharacters}]`)
/** A printer writes these as references. */
export const escaped = /[&<>\xA0]/
// eslint-disable-next-line no-misleading-character-class -- as above
const irregular = new RegExp(`${escaped.source}|${wide.source}`)

/** Whether each character of a text takes one column, and each space may become a line break. */
export function isRegular(text: string): boolean {
  return !irregular.test(text)
}

export function isWideAt(text: string, index: number): boolean {
  return text.charCodeAt(index) >= 0x200b && wide.test(text.charAt(index))
}

export function isBetweenWide(text: string, before: number, after: number): boolean {
  return isWideAt(text, before) && isWideAt(text, after)
}

/** Each run of whitespace as one space, or as one line break where that has to stay. */
export function collapse(text: string, keepsLines = false, mayBeWide = true): string {
  if (!keepsLines && !(mayBeWide && wide.test(text)))
    return text.replace(/[\t\n\r][ \t\n\r]*| [ \t\n\r]+/g, ' ')
  return text.replace(/[ \t\n\r]+/g, (run, offset: number) =>
    run.includes('\n') && (keepsLines || isBetweenWide(text, offset - 1, offset + run.length))
      ? '\n'
      : ' '
  )
}
