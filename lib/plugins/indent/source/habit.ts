// How a file is indented, read from lines of which any may have slipped.
import type {Group, Line} from './lines.js'
import {commonest} from './unit.js'

/** So many groups have to agree before one that differs is taken for a slip. */
const leastMajority = 4

const longestSlip = 3

/** Authors and their editors differ on these, so one in a file is a habit. */
const skeleton = /^(?:html|head|body|t(?:able|head|body|foot)|template|svg|xsl:stylesheet)$/

export class Habit {
  /** By the name of a group, and by its kind: how many have their lines flush, and how many indented. */
  private readonly votes = new Map<string, [flush: number, indented: number]>()
  private readonly blockLines = {outdented: 0, all: 0}

  constructor(
    groups: Group[],
    /** The columns of a level, in the source. */
    readonly size: number,
    /** Where the user has asked for indentation, having none is no habit: of `elements`, or of `all` groups. */
    private readonly asked: 'elements' | 'all' | undefined
  ) {
    for (const group of groups) {
      this.findBase(group)
      if (group.kind !== 'node' && group.kind !== 'attributes') this.readLines(group)
    }
  }

  /** Whether the lines of a group are to stand a level deeper than its anchor. */
  indents(group: Group): boolean {
    const {kind, name, offset, anchor, ends, lines, base} = group
    if (kind === 'root' || this.asked === 'all') return kind !== 'root'
    const [flush, indented] = this.votes.get(name) ?? [0, 0]
    const [allFlush, allIndented] = this.votes.get(kind) ?? [0, 0]
    if (offset === undefined) {
      const distance = (lines[0]?.column ?? 0) - base
      if (distance > 0 && distance % this.size === 0) return true
      return flush + indented > 0 ? indented >= flush : allIndented >= allFlush
    }
    if (kind === 'block' || name === 'text') {
      // Many lines do not slip together: the author meant to spare them a level.
      const isShort = (ends.at(-1)?.index ?? Infinity) - (anchor?.index ?? 0) <= longestSlip
      const [same, other] = offset === 0 ? [flush, indented] : [indented, flush]
      return isShort && other >= leastMajority * same ? offset === 0 : offset > 0
    }
    if (offset > 0 || skeleton.test(name)) return offset > 0
    if (allFlush > allIndented) return this.asked !== undefined || allFlush < leastMajority
    return flush < 2 || flush <= indented
  }

  /** Some authors keep `{% if %}` left of the markup around it. */
  get outdentsBlocks(): boolean {
    const {outdented, all} = this.blockLines
    return outdented * leastMajority > all - outdented
  }

  isOutdented({kind, column, group}: Line): boolean {
    if (kind !== 'block' && kind !== 'code') return false
    const short = (group?.base ?? 0) + (group?.offset ?? this.size) - column
    return group?.kind !== 'root' && short > 0 && short % this.size === 0
  }

  /** The anchor may have slipped alone or with its lines, so the reading wins that the most lines agree with. */
  private findBase(group: Group): void {
    const {kind, anchor, lines, ends, hang} = group
    const {size} = this
    const columns = lines.flatMap((line) =>
      (kind === 'attributes' && line.kind === 'inner') ||
      // In `<ul>⏎{% for %}⏎  <li>` the list is indented, and its block is outdented.
      (kind === 'element' && line.column === anchor?.column && opensIndentedBlock(line))
        ? []
        : [line, ...(line.opens?.ends.slice(-1) ?? [])].map(({column}) => column)
    )
    if (!anchor) {
      // A partial may be indented for the place that it goes to, below a heading of code.
      const markup = lines.filter((line) => !isHeading(line))
      const usual = commonest(markup.map(({column}) => column)) ?? 0
      group.base = markup.some(({column}) => column === 0) || usual % size > 0 ? 0 : usual
      group.offset = 0
      return
    }
    const last = lines.at(-1)
    const edges = last?.kind === 'inner' && ends.length === 0 ? [last] : ends
    const offsets =
      kind === 'attributes' ? [hang ?? size, size, 2 * size] : kind === 'node' ? [size] : [size, 0]
    const isOnLevel = (anchor.column - anchor.expected) % size === 0
    const own = isOnLevel ? [anchor.column, anchor.expected] : [anchor.expected, anchor.column]
    let best = -1
    for (const base of new Set([...own, ...ends.slice(-1).map(({column}) => column)])) {
      const agreeing =
        own.filter((column) => column === base).length +
        edges.filter(({column}) => column === base).length
      for (const offset of offsets) {
        const count = columns.filter((column) => column === base + offset).length
        // The lines themselves decide a tie.
        const score = agreeing + count * 1.1
        if (score <= best) continue
        best = score
        group.base = base
        group.offset = count > 0 ? offset : undefined
      }
    }
    for (const line of lines) line.expected = line.column
    for (const line of ends)
      line.expected = line.isLoose ? this.onLevel(line, group, []) : group.base
  }

  private readLines(group: Group): void {
    const {kind, name, lines, offset, base} = group
    group.isLoose ||= this.hasUnknownBlock(lines)
    if (offset !== undefined && !group.isLoose)
      for (const key of skeleton.test(name) || name === 'text' ? [name] : [name, kind]) {
        const votes = this.votes.get(key) ?? [0, 0]
        votes[offset === 0 ? 0 : 1]++
        this.votes.set(key, votes)
      }
    const usual = base + (offset ?? this.size)
    let previous = usual
    for (const line of lines) {
      const isOutdented = this.isOutdented(line)
      if (line.kind === 'block' && usual > 0) {
        this.blockLines.all++
        this.blockLines.outdented += Number(isOutdented)
      }
      const isLoose =
        group.isLoose || line.isLoose || isOutdented || (kind === 'root' && isHeading(line))
      line.expected = isLoose ? this.onLevel(line, group, [previous, usual]) : usual
      previous = line.expected
    }
  }

  /** A loose line is right at any level, or below the first child. Else it goes by its end or its neighbour. */
  private onLevel(line: Line, {base, hang}: Group, others: number[]): number {
    const isRight = (column: number): boolean =>
      (column - base) % this.size === 0 || column - base === hang
    if (line.kind === 'text' && hang !== undefined) return line.column
    const end = line.opens?.ends.at(-1) ?? line.opens?.lines.at(-1)
    const ends = end && (end.kind === 'end' || end.kind === 'inner') ? [end.column] : []
    return [line.column, ...ends].find(isRight) ?? others[0] ?? base
  }

  /** Code that is not known to open a block, then deeper lines, then code at its level again. */
  private hasUnknownBlock(lines: Line[]): boolean {
    let opener: Line | undefined
    for (const [index, line] of lines.entries()) {
      if (line.kind !== 'code' && !(line.kind === 'text' && line.isLoose)) continue
      if (line.column === opener?.column) return true
      if (lines[index + 1]?.column === line.column + this.size) opener = line
    }
    return false
  }
}

function opensIndentedBlock({kind, opens, column}: Line): boolean {
  return kind === 'block' && (opens?.lines[0]?.column ?? 0) > column
}

/** Code or a comment in the first column. */
export function isHeading({kind, column}: Line): boolean {
  return column === 0 && (kind === 'code' || kind === 'comment')
}
