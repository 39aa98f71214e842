import type {Group} from './lines.js'

/** What a level is indented by. */
export interface Unit {
  isTab: boolean
  /** In columns. */
  size: number
  tabWidth: number
}

/** In the order in which they win a tie. The first three are so usual that their votes count double. */
const units = ['  ', '    ', '\t', '   ', ' ', ' '.repeat(8)]

/** Each element and block votes for what most of its lines add to its own margin. */
export function findUnit(groups: Group[], tabWidth: number | undefined): Unit | undefined {
  const votes: string[] = []
  for (const {kind, anchor, lines, ends, isLoose} of groups) {
    if (!anchor || kind === 'node' || (kind === 'attributes' && votes.length > 0)) continue
    const added = commonest(
      lines.flatMap(({margin}) =>
        margin.startsWith(anchor.margin) ? [margin.slice(anchor.margin.length)] : []
      )
    )
    const rank = units.indexOf(added ?? '')
    if (rank === -1 || (rank > 2 && (isLoose || kind === 'attributes'))) continue
    const weight = (rank > 2 ? 1 : 2) * (ends[0]?.margin === anchor.margin && !isLoose ? 2 : 1)
    votes.push(...Array<string>(weight).fill(added ?? ''))
  }
  const unit = commonest(votes.sort((left, right) => units.indexOf(left) - units.indexOf(right)))
  if (unit === undefined) return undefined
  const isTab = unit === '\t'
  tabWidth ||= isTab ? 4 : 8
  return {isTab, size: isTab ? tabWidth : unit.length, tabWidth}
}

/** In a tie, the one that reaches its count first. */
export function commonest<Value>(values: Iterable<Value>): Value | undefined {
  const counts = new Map<Value, number>()
  let best: Value | undefined
  let most = 0
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1
    counts.set(value, count)
    if (count > most) [best, most] = [value, count]
  }
  return best
}

export function columnAfter(margin: string, {tabWidth}: Unit): number {
  let column = 0
  for (const character of margin) column += character === '\t' ? tabWidth - (column % tabWidth) : 1
  return column
}

export function marginOf(column: number, {isTab, size}: Unit): string {
  return isTab
    ? '\t'.repeat(Math.floor(column / size)) + ' '.repeat(column % size)
    : ' '.repeat(column)
}
