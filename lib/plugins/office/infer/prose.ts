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

/** A command, which a prompt or a well-known program tells in any font. */
export const command =
  /^(?:\$ [a-z./]|[A-Z]:\\[^>]{0,80}> ?[a-z]|sudo [a-z]|git clone |(?:pip3?|npm|apt|apt-get|yum|dnf|opkg|brew|conda|gem) install )/

/** Markup, a comment, brackets alone, a call, or a statement without three plain words in a row. */
const syntax = [
  /^(?:from [\w.]+ )?import [\w.]+(?:, ?\w+)*(?: as \w+)?$/,
  /^\w+(?:, ?\w+)* = (?:[\w.]{4,}\(.*\)|\w+\[.*\])$/,
  /^<[a-z/!?].*>$|^#include ?[<"]|^\/[/*]\s*[\p{L}}]|^[(){}[\];]+$/iu,
  /^[a-z_][\w.]*(?:\(| \(["']).*\)$|^(?:var|let|const|return|import) [ -~]+;$/,
  /^(?!.*[a-z] [a-z]+ [a-z]+ [a-z])(?=.*(?:\w\(|[=[_]|\) ?\{))[ -~]+[;{]$/
]

/** Whether text is code in whatever font. */
export function readsAsCode(text: string): boolean {
  return text.length < 2000 && [command, ...syntax].some((pattern) => pattern.test(text))
}
