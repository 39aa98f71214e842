/** The values of `type` on `ol`. */
export type NumberType = '1' | 'a' | 'A' | 'i' | 'I'

export interface Numbering {
  type: NumberType
  /** Not known for numerals that HTML does not have, such as Chinese or Hebrew ones. */
  value?: number
}

/** By the names that CSS and Word's `mso-level-number-format` use. */
const typesByName = new Map<string, NumberType>([
  ['decimal', '1'],
  ['lower-alpha', 'a'],
  ['lower-latin', 'a'],
  ['alpha-lower', 'a'],
  ['upper-alpha', 'A'],
  ['upper-latin', 'A'],
  ['alpha-upper', 'A'],
  ['lower-roman', 'i'],
  ['roman-lower', 'i'],
  ['upper-roman', 'I'],
  ['roman-upper', 'I']
])

const romanDigits: Record<string, number> = {i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000}
const romanNumeral = /^m{0,3}(?:c[md]|d?c{0,3})(?:x[cl]|l?x{0,3})(?:i[xv]|v?i{0,3})$/

export function numberTypeOf(name: string | undefined): NumberType | undefined {
  return name !== undefined && /^[1aAiI]$/.test(name)
    ? (name as NumberType)
    : typesByName.get(name ?? '')
}

/** The ways to read a marker, the likeliest first: `i.` is 1 or 9. None for a bullet. */
export function readNumber(marker: string): Numbering[] {
  // Of `2.1.4` the last part counts.
  const numeral = marker.match(/[\p{L}\p{N}]+/gu)?.at(-1)
  // Word's hollow bullet is an `o`, and Wingdings' bullets are letters such as `Ø` and `ü`.
  if (numeral === undefined || marker === 'o' || /^[À-ÿ][^.)]*$/.test(marker)) return []
  if (/^\d+$/.test(numeral)) return [{type: '1', value: Number(numeral)}]
  const lower = numeral.toLowerCase()
  const isLower = lower === numeral
  const readings: Numbering[] = []
  // After `z` Word goes on with `aa`, `bb`.
  if (/^([a-z])\1*$/.test(lower)) {
    const value = (lower.length - 1) * 26 + lower.charCodeAt(0) - 96
    readings.push({type: isLower ? 'a' : 'A', value})
  }
  if (romanNumeral.test(lower)) {
    readings.push({type: isLower ? 'i' : 'I', value: romanValue(lower)})
    if (lower === 'i' || lower.length > 1) readings.reverse()
  }
  return readings.length > 0 ? readings : [{type: '1'}]
}

/** Whether a marker says more than a list can: `Article 4`, `Step 2:`, `Note`, `R1`. */
export function isWordy(marker: string): boolean {
  if (/\p{Script=Latin}\d|\d\p{Script=Latin}/u.test(marker)) return true
  return (marker.match(/\p{Script=Latin}{2,}|\p{L}{4,}/gu) ?? []).some(
    (word) => readNumber(word)[0]?.value === undefined
  )
}

function romanValue(numeral: string): number {
  const digits = [...numeral].map((letter) => romanDigits[letter] ?? 0)
  return digits.reduce(
    (sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit),
    0
  )
}
