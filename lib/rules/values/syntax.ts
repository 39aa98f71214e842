import {tokensOf} from '../../standard/attributes.js'
import type {valueExpectations} from './expectations.js'

/** These flaws have rules of their own, which `validate: false` leaves on. */
export const plainFlaws = {
  boolean: 'invalid-boolean-attribute',
  example: 'invalid-attribute-value',
  keyword: 'invalid-keyword',
  'not-too-large': 'invalid-attribute-value/too-large',
  'well-formed-url': 'invalid-url'
} as const

type Expected = keyof typeof valueExpectations | keyof typeof plainFlaws

/** What is wrong with a value. */
export interface Flaw<Name = Expected> {
  expected: Name
  /** Fills `{detail}` in the text of what was expected. */
  detail?: string
  /** The piece at fault, where that is less than the whole value. */
  part?: string
}

/** Judges the text of an attribute. `isOlderHtml` under the doctype of HTML 4 or XHTML 1. */
export type Syntax = (text: string, isOlderHtml?: boolean) => Flaw | undefined

export function matching(pattern: RegExp, expected: Expected, detail?: string): Syntax {
  return (text) => (pattern.test(text) ? undefined : {expected, detail})
}

/** A value has to pass both. */
export function both(first: Syntax, second: Syntax): Syntax {
  return (text, isOlderHtml) => first(text, isOlderHtml) ?? second(text, isOlderHtml)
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

export function oneOf(keywords: string, expected: Expected = 'one-of'): Syntax {
  const list = tokensOf(keywords)
  const flaw: Flaw = {expected, detail: list.join(', ')}
  return (text) => (list.includes(text.toLowerCase()) ? undefined : flaw)
}
