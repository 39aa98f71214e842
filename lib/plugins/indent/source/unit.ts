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

/** Elements and blocks decide. Only where they show no unit do attributes, and then scripts and code. */
export function findUnit(groups: Group[], tabWidth: number | undefined): Unit | undefined {
  for (const kinds of [['element', 'block'], ['attributes'], ['node']]) {
    const votes = groups.flatMap((group) => (kinds.includes(group.kind) ? votesOf(group) : []))
    const unit = commonest(votes.sort((left, right) => units.indexOf(left) - units.indexOf(right)))
    if (unit === undefined) continue
    const isTab = unit === '\t'
    const width = tabWidth || (isTab ? 4 : 8)
    return {isTab, size: isTab ? width : unit.length, tabWidth: width}
  }
  return undefined
}

/** A group votes for what most of its lines add to its own margin, and twice if its end confirms that margin. */
function votesOf({kind, anchor, lines, ends, isLoose, hang, hasBareText}: Group): string[] {
  // Lines that never move would go on voting for the old unit after it has been changed.
  if (!anchor || hasBareText || (kind === 'attributes' && hang !== undefined)) return []
  const holdsMarkup = kind === 'element' || kind === 'block'
  const steps = (holdsMarkup ? lines : lines.slice(0, 1))
    .filter(({margin}) => margin.startsWith(anchor.margin))
    .map(({margin}) => margin.slice(anchor.margin.length))
  const added = commonest(steps.filter((step) => step === '' || units.includes(step)))
  if (!added) return []
  const isUsual = units.indexOf(added) < 3
  if (!isUsual && (isLoose || !holdsMarkup)) return []
  const isConfirmed = ends[0]?.margin === anchor.margin && !isLoose
  return Array<string>((isUsual ? 2 : 1) * (isConfirmed ? 2 : 1)).fill(added)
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
