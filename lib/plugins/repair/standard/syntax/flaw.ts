import type {Phrase} from '../../../../messages/catalogue/phrases.js'

/** What is wrong with a value. */
export interface Flaw {
  expected: Phrase
  /** Fills the phrase's gap. */
  detail?: string
  /** The piece at fault, where that is less than the whole value. */
  part?: string
}

/** Judges the text of an attribute. */
export type Syntax = (text: string) => Flaw | undefined

export function matching(pattern: RegExp, expected: Phrase, detail?: string): Syntax {
  return (text) => (pattern.test(text) ? undefined : {expected, detail})
}

/** The words of a value. Only HTML's own whitespace parts them. */
export function tokensOf(text: string): string[] {
  return text.match(/[^ \t\n\f\r]+/g) ?? []
}

/** The first flaw among the pieces of a value. */
export function firstFlaw(pieces: readonly string[], syntax: Syntax): Flaw | undefined {
  for (const part of pieces) {
    const flaw = syntax(part)
    if (flaw) return {part, ...flaw}
  }
  return undefined
}

export function mayBeEmpty(syntax: Syntax): Syntax {
  return (text) => (text === '' ? undefined : syntax(text))
}

/** A value of words, none of them twice. */
export function distinctTokens(each?: Syntax): Syntax {
  return (text) => {
    const seen = new Set<string>()
    return firstFlaw(tokensOf(text), (token) => {
      if (seen.has(token)) return {expected: 'no-repeats'}
      seen.add(token)
      return each?.(token)
    })
  }
}

export function oneOf(keywords: string): Syntax {
  const list = tokensOf(keywords)
  const flaw: Flaw = {expected: 'one-of', detail: list.join(', ')}
  return (text) => (list.includes(text.toLowerCase()) ? undefined : flaw)
}
