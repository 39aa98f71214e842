import type {Syntax} from './flaw.js'

/** https://html.spec.whatwg.org/#valid-floating-point-number */
export function parseFloatStrictly(text: string | undefined): number | undefined {
  return text !== undefined && /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text)
    ? Number(text)
    : undefined
}

export const float: Syntax = (text) =>
  parseFloatStrictly(text) === undefined ? {expected: 'number'} : undefined

export const positiveFloat: Syntax = (text) =>
  (parseFloatStrictly(text) ?? 0) > 0 ? undefined : {expected: 'positive-number'}

export const step: Syntax = (text) =>
  text.toLowerCase() === 'any' ? undefined : positiveFloat(text)

export function integerUpTo(most: number): Syntax {
  return (text) =>
    /^\d+$/.test(text) && Number(text) <= most
      ? undefined
      : {expected: 'integer-up-to', detail: String(most)}
}
