import type {TemplateCode} from './template-code.js'

/** Tells which stretches of a source are read just as they are written, which is most of them. */
export class LiteralText {
  /** No special character stands between these two. */
  private searchedFrom = 0
  private nextSpecial = -1
  /** Where each of them stands next. Searching for one at a time is several times as fast as for any. */
  private readonly next: number[]

  /** `special` has the characters that need a closer look. */
  constructor(
    private readonly code: TemplateCode,
    private readonly special: readonly string[]
  ) {
    this.next = special.map(() => -1)
  }

  /** Stretches mostly come in order, so one search serves many. */
  covers(from: number, to: number): boolean {
    if (from < this.searchedFrom || from > this.nextSpecial) this.search(from)
    return to <= this.nextSpecial && !this.code.within(from, to)
  }

  private search(from: number): void {
    const {special, next} = this
    const {masked} = this.code
    let nearest = masked.length
    for (let index = 0; index < special.length; index++) {
      let at = next[index] as number
      if (at < from || from < this.searchedFrom) {
        at = masked.indexOf(special[index] as string, from)
        next[index] = at = at === -1 ? masked.length : at
      }
      if (at < nearest) nearest = at
    }
    this.searchedFrom = from
    this.nextSpecial = nearest
  }
}
