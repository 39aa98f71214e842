import {readNumber, type Numbering} from '../shape/lists/numbering.js'

/** The number that a line starts with. */
export interface Label {
  /** The first of its series, without punctuation: `1`, `1.1`, `I`, `a`, `一`, `chapter-1`. */
  pattern: string
  /** `2.1` has two, and `3.0` one. */
  parts: string[]
}

const decimal = /^(\d{1,2}(?:\.\d{1,2})*|[A-Z](?:\.\d{1,2})+)(?:[.)]?-?\s+|[.、．])(?=[^\s\d])/
const lettered = /^\(?([A-Za-z]|[IVX]{2,6}|[ivx]{2,6}|\d{1,2})[.)]\s/
const chinese = /^([(（第]?)([一二三四五六七八九十\d]{1,3})([、．.)）章节節条條部])(?!(?<=\.)\d)/
const worded = /^(\p{L}{3,12}(?= )|\p{Lu}(?=\d+[.:])) ?(\d{1,2}|[IVX]{1,6})[.:]?(?:$|\s)/u

export function sectionNumber(text: string): string[] | undefined {
  return decimal.exec(text)?.[1]?.replace(/\.0$/, '').split('.')
}

/** Reads the labels of a document's lines together, as only a series tells what one of them is. */
export function readLabels(texts: readonly string[]): (Label | undefined)[] {
  const reached = new Map<string, number | undefined>()
  const words = new Set(texts.map((text) => worded.exec(text)?.slice(1).join(' ').toLowerCase()))
  const labels = texts.map((line) => {
    // Full-width digits count like others.
    const text = line.slice(0, 60).replace(/[０-９]/g, (digit) => digit.normalize('NFKC'))
    const parts = sectionNumber(text)
    // "2 cups of flour" is an amount.
    if (parts && !/^\d+ \p{Ll}/u.test(text)) return {pattern: parts.map(() => 1).join('.'), parts}

    const [, before = '', sign, after = ''] = chinese.exec(text) ?? []
    if (sign) {
      const first = /\d/.test(sign) ? '1' : '一'
      const value = '一二三四五六七八九十'.indexOf(sign) + 1 || sign
      return {pattern: before ? before + first + after : first, parts: [String(value)]}
    }

    // "Chapter 2" follows a "Chapter 1", where "Windows 10" is a name.
    const [, word, number = ''] = worded.exec(text.slice(0, 40)) ?? []
    const name = word?.toLowerCase()
    if (words.has(`${name} 1`) ? words.has(`${name} 2`) : words.has(`${name} ii`))
      return {pattern: `${name}-1`, parts: [String(readNumber(number).at(-1)?.value)]}

    // `V.` is five after `IV.`, and a letter after `U.`.
    const readings = readNumber(lettered.exec(text)?.[1] ?? '')
    const countsOn = ({type, value = 0}: Numbering): boolean => reached.get(type) === value - 1
    const reading = readings.find(countsOn) ?? readings.find(({value}) => value === 1)
    if (!reading) return undefined
    reached.set(reading.type, reading.value)
    const pattern = text.startsWith('(') ? `(${reading.type})` : reading.type
    return {pattern, parts: [String(reading.value)]}
  })
  // A letter without a second one is an initial: "A. Lee".
  const goesOn = new Set(labels.map((label) => label?.parts[0] === '2' && label.pattern))
  return labels.map((label) => (label?.pattern === 'A' && !goesOn.has('A') ? undefined : label))
}
