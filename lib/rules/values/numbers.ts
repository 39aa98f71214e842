import {type Syntax, matching} from './syntax.js'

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

export const integer = matching(/^-?\d+$/, 'example', '0')
export const count = matching(/^\d+$/, 'example', '2')
export const positiveCount = matching(/^0*[1-9]\d*$/, 'example', '2')

/** Older HTML set no limits. */
export function upTo(most: number): Syntax {
  return (text, isOlderHtml) =>
    isOlderHtml || Number(text) <= most
      ? undefined
      : {expected: 'not-too-large', detail: String(most)}
}

/** `120`, `50%` or `2*`. */
export const dimension = matching(/^\s*(?:\d+(?:\.\d+)?[%*]?|\*)\s*$/, 'example', '120')

/** On embedded content, today's HTML takes only pixels. */
export const pixels: Syntax = (text, isOlderHtml) =>
  isOlderHtml || /^\d+$/.test(text) ? dimension(text) : {expected: 'example', detail: '120'}
