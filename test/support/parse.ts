import {unified} from 'unified'
import {rehypeTidyParse} from '../../index.js'

export const parse = (input, options) => unified().use(rehypeTidyParse, options).parse(input)

/** Sets aside the documented differences: numbers that keep their spelling, and our `data` fields. */
export function comparable(tree) {
  return JSON.stringify(tree, function (key, value) {
    if (key === 'data') return this.type === 'root' ? {quirksMode: value.quirksMode} : undefined
    if (typeof value === 'string' && value.trim() && Number.isFinite(Number(value)))
      return Number(value)
    if (!value || typeof value !== 'object' || Array.isArray(value)) return value
    return Object.fromEntries(
      Object.entries(value).sort(([left], [right]) => left.localeCompare(right))
    )
  })
}
