import {lastAtOrBefore} from '../tree/locate.js'
import type {Language} from './templates/language.js'

export interface CodeSpan {
  start: number
  end: number
  /** It may branch, loop or print tags, rather than stand for one value. */
  isLogic: boolean
  /** Its part in a block. An opener and a closer have one only if they have each other. */
  role?: 'open' | 'branch' | 'close'
  /** For an opener, the offset of its closer. */
  closerStart?: number
  /** It holds text that the engine prints or looks up, with its whitespace. */
  isVerbatim?: boolean
}

/** The template code in a source. */
export class TemplateCode {
  /** The source with each piece of code blanked by as many letters, so that it reads as a word. */
  readonly masked: string
  private readonly starts: number[]

  constructor(
    readonly source: string,
    readonly spans: CodeSpan[] = [],
    /** The languages that the source is known to be in, beyond what its delimiters show. */
    readonly languages: Language[] = []
  ) {
    this.starts = spans.map(({start}) => start)
    let from = 0
    const pieces = spans.flatMap(({start, end}) => {
      const before = source.slice(from, start)
      from = end
      return [before, 'x'.repeat(end - start)]
    })
    this.masked = spans.length === 0 ? source : pieces.join('') + source.slice(from)
  }

  /** The spans that start in a range, if there are any. */
  within(start: number, end: number): CodeSpan[] | undefined {
    if (this.spans.length === 0) return undefined
    const first = lastAtOrBefore(this.starts, start - 1) + 1
    const last = lastAtOrBefore(this.starts, end - 1) + 1
    return first < last ? this.spans.slice(first, last) : undefined
  }
}
