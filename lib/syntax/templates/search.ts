const bracketOrString = /[(){}[\]]|"(?:\\.|[^"\\\n]){0,2000}"|'(?:\\.|[^'\\\n]){0,2000}'/g

/** Finds the ends of code in a source, in time that grows in step with it however much is unclosed. */
export class Search {
  /** From the first block that is not valid PHP on, each ends at its first `?>`. */
  isValidPhp = true
  private readonly found = new Map<string, {start: number; end: number}>()
  /** How many characters may still be read in vain for a bracket that is never closed. */
  private patience: number

  constructor(
    readonly source: string,
    readonly noteUnclosed: (start: number, end: number, expected: string) => void
  ) {
    this.patience = 8 * source.length
  }

  /** The offset of the next `text`, or infinity. `from` must not fall between calls. */
  indexOf(text: string, from: number): number {
    return this.next(text, from, () => {
      const start = this.source.indexOf(text, from)
      return start === -1 ? undefined : {start, end: start + text.length}
    }).start
  }

  after(text: string, from: number): number | undefined {
    const start = this.indexOf(text, from)
    return start === Infinity ? undefined : start + text.length
  }

  afterPattern(pattern: string, from: number): number | undefined {
    const {end} = this.next(pattern, from, () => {
      const expression = new RegExp(pattern, 'g')
      expression.lastIndex = from
      const match = expression.exec(this.source)
      return match ? {start: match.index, end: expression.lastIndex} : undefined
    })
    return end === Infinity ? undefined : end
  }

  /** The offset after the bracket that closes the one at `start`. Those in strings do not count. */
  afterBrackets(start: number): number | undefined {
    const {source} = this
    const open = source.charAt(start)
    const close = ')}]'.charAt('({['.indexOf(open))
    return this.attempt(start, () => {
      let depth = 0
      bracketOrString.lastIndex = start
      for (let match; (match = bracketOrString.exec(source));) {
        if (match[0] === open) depth++
        else if (match[0] === close && --depth === 0) return bracketOrString.lastIndex
      }
      return undefined
    })
  }

  /** Runs a search that reads to the end of the source if it fails, unless too many have failed. */
  attempt<Found>(start: number, find: () => Found | undefined): Found | undefined {
    const found = this.patience < 0 ? undefined : find()
    if (found === undefined) this.patience -= this.source.length - start
    return found
  }

  /** The match of a sticky pattern at an offset. */
  at(pattern: RegExp, offset: number): string | undefined {
    pattern.lastIndex = offset
    return pattern.exec(this.source)?.[0]
  }

  private next(
    key: string,
    from: number,
    find: () => {start: number; end: number} | undefined
  ): {start: number; end: number} {
    let place = this.found.get(key)
    if (!place || place.start < from)
      this.found.set(key, (place = find() ?? {start: Infinity, end: Infinity}))
    return place
  }
}
