import {lastAtOrBefore} from '../../../tree/locate.js'

/** A line of the source that is not blank. */
export class Line {
  /** The width of its margin. */
  column = 0
  /** The column that its place in the markup gives it, among the lines as they were written. */
  expected = 0
  /** Its column in the result, and how much of that lines it up with something and cannot be tabs. */
  result = 0
  alignment = 0

  /** The group that it is one of, or that it ends. A line in neither stays as it is. */
  group: Group | undefined
  /** The last of the groups that it is the anchor of. */
  opens: Group | undefined
  /** What it starts with. `inner` is within a node: a value, a script, a piece of code. */
  kind: 'tag' | 'text' | 'code' | 'block' | 'comment' | 'end' | 'attribute' | 'inner' = 'inner'
  /** Authors put such a line at more than one level, so it only has to be at some level. */
  isLoose = false
  /** Whether it has a margin at all shows in the page. */
  showsMargin = false
  /** It starts what has to stay as written, and this is the last line of that. */
  heldBy: Line | undefined

  constructor(
    /** Blank lines are not counted. */
    readonly index: number,
    /** Where the line before it ends, without the spaces at its end. */
    readonly gapStart: number,
    /** The offset of its first character, after the margin. */
    readonly start: number,
    readonly margin: string
  ) {}
}

/** The lines that are indented from one line, their anchor. */
export class Group {
  readonly lines: Line[] = []
  /** The lines of its end tag, or of the branches and the end of its block. */
  readonly ends: Line[] = []
  /** Its nesting is not certain, as where a tag is opened in one branch and closed in another. */
  isLoose = false
  /** It holds text that is in no element, and so may be Markdown, YAML or anything else. */
  hasBareText = false
  /** How far from the anchor's start its first attribute or child is, if that is on the same line. */
  hang: number | undefined
  /** The column that its lines were indented from. It is not the anchor's if that has slipped. */
  base = 0
  /** How far its lines are from the base, if they agree on a usual distance. */
  offset: number | undefined

  constructor(
    /** The lines of a `node` are not markup, so they only move along with it. */
    readonly kind: 'root' | 'element' | 'block' | 'attributes' | 'node',
    /** Groups of one name share a habit. */
    readonly name: string,
    readonly anchor?: Line
  ) {}

  add(line: Line, kind: Line['kind']): void {
    line.group = this
    line.kind = kind
    ;(kind === 'end' ? this.ends : this.lines).push(line)
  }
}

export class Lines {
  readonly all: Line[] = []
  private readonly starts: number[]

  constructor(source: string) {
    let gapStart = 0
    for (const {0: text, index} of source.matchAll(/[^\r\n]+/g)) {
      const margin = /^[ \t]*/.exec(text)?.[0] ?? ''
      if (margin === text) continue
      this.all.push(new Line(this.all.length, gapStart, index + margin.length, margin))
      gapStart = index + text.length
      while (/[ \t]/.test(source.charAt(gapStart - 1))) gapStart--
    }
    this.starts = this.all.map(({start}) => start)
  }

  /** The line that a character is on. */
  around(offset: number): Line {
    return this.all[lastAtOrBefore(this.starts, offset)] as Line
  }

  startingAt(offset: number): Line | undefined {
    const line = this.all[lastAtOrBefore(this.starts, offset)]
    return line?.start === offset ? line : undefined
  }

  /** The lines that start in a range. */
  within(from: number, to: number): Line[] {
    const [first, last] = [from, to].map((offset) => lastAtOrBefore(this.starts, offset - 1) + 1)
    return this.all.slice(first, last)
  }
}
