// What the words of a paragraph say about it, whatever it looks like.

export function endsSentence(text: string): boolean {
  return /[.;,!。；，！।]["'”’»)]?$/.test(text.slice(-2))
}

/** Whether text has the punctuation of a program or a command. */
export function hasCodeSigns(text: string): boolean {
  return /[{}<>=|\\$_]|\w\(|\);|\s--?[a-z]|\/\/|\/\*|\*\//.test(
    text.replace(/\bhttps?:\S+|_{3,}/g, '')
  )
}

/** Whether text is a sentence or more, rather than a label or a line of code. */
export function readsAsProse(text: string): boolean {
  const word = /[\p{Ideographic}\p{sc=Hiragana}]{1,2}|\p{L}+/gu
  let words = 0
  while (words < 25 && word.test(text)) words++
  return (
    words >= 6 &&
    (endsSentence(text) || /[?:？：]$/.test(text) || words >= 25) &&
    !hasCodeSigns(text)
  )
}
