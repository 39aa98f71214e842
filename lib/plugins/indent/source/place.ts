import {isHeading, type Habit} from './habit.js'
import type {Group, Line} from './lines.js'

/** Indentation stops growing here, or the output would grow with the square of the depth. */
const mostLevelsGained = 40

/** Gives each line its column in the result, where a level has `size` columns. */
export function placeLines(groups: Group[], habit: Habit, size: number): void {
  const scale = (columns: number): number =>
    Math.trunc(columns / habit.size) * size + (columns % habit.size)

  function put(line: Line, column: number): void {
    const {heldBy, showsMargin} = line
    // `<pre>` in the first column is there on purpose, and `{% trans %}` stays above its `{% endtrans %}`.
    const isHeld =
      heldBy !== undefined &&
      (line.column === 0 || (line.kind !== 'tag' && line.column === heldBy.column))
    if (isHeld || (showsMargin && column <= 0 !== (line.column === 0))) line.group = undefined
    else line.result = Math.min(Math.max(0, column), scale(line.column) + mostLevelsGained * size)
  }

  /** Lines that are not markup keep their distances from each other, or else stay where they are. */
  function placeInner(group: Group, from: number): void {
    const {kind, lines, base, offset, hang} = group
    const isAligned = offset !== undefined && offset === hang
    const hasLevels = !isAligned && lines.every(({column}) => (column - base) % habit.size <= 1)
    const move = (distance: number): number => from + (hasLevels ? scale(distance) : distance)
    const fits =
      kind === 'attributes' ||
      lines.every(({column}) => column >= base || (column > 0 && move(column - base) >= 0))
    const usual = offsetOfAttributes(group, habit.size)
    for (const line of lines) {
      if (line.kind === 'attribute' && usual !== undefined)
        put(line, from + (isAligned ? usual : scale(usual)))
      else if (fits) put(line, move(line.column - base))
      else line.group = undefined
      if (isAligned && line.result > from) line.alignment = line.result - from
    }
  }

  function placeChildren(group: Group, from: number): void {
    const {lines, base, hang, hasBareText} = group
    const usual = from + (habit.indents(group) ? size : 0)
    for (const line of lines) {
      const distance = line.expected - base
      // An editor puts the marks of what it comments out into the first column.
      const isAside =
        base > 0 && isHeading(line) && (line.kind === 'comment' || group.kind === 'root')
      const isLoose = group.isLoose || line.isLoose
      if (isAside || (hasBareText && (line.kind === 'text' || line.column === line.expected)))
        line.group = undefined
      else if (distance === hang && distance !== habit.size) {
        put(line, from + distance)
        line.alignment = distance
      } else if (habit.outdentsBlocks && habit.isOutdented(line)) {
        put(line, line.column === 0 ? 0 : from + scale(distance))
        if (line.opens && line.opens.offset === undefined) line.opens.isLoose = true
      } else if (!isLoose) put(line, usual)
      else if (group.isLoose) put(line, from + scale(distance))
      else put(line, usual + Math.max(0, scale(distance - (group.offset ?? distance))))
    }
  }

  for (const group of groups) {
    const {kind, anchor, base, ends} = group
    // What hangs from a line that cannot move stays where it is.
    const from = !anchor ? scale(base) : anchor.group ? anchor.result : base
    if (kind === 'node' || kind === 'attributes') placeInner(group, from)
    else placeChildren(group, from)
    for (const line of ends) put(line, from + scale(line.expected - base))
  }
}

/** Where the attributes of a tag belong, if most of them agree. */
function offsetOfAttributes(
  {lines, base, offset, hang, isLoose}: Group,
  size: number
): number | undefined {
  if (isLoose) return undefined
  const attributes = lines.filter(({kind}) => kind === 'attribute')
  if (hang === undefined && attributes.every(({column}) => column <= base)) return size
  const agreeing = attributes.filter(({column}) => column - base === offset)
  return agreeing.length * 2 > attributes.length ? offset : undefined
}
