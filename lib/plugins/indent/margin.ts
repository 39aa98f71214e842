import type {IndentSettings} from '../../options/indent.js'

/** Indentation stops growing here, or the output would grow with the square of the depth. */
const deepestIndentation = 40

export interface Margin {
  /** A line break and the indentation after it. */
  newline: string
  columns: number
}

/** Gives the margin for each depth. */
export function createMargins({
  indent,
  indentSpaces,
  indentWithTabs,
  tabSize
}: IndentSettings): (depth: number) => Margin {
  const unit =
    indent === false && !indentWithTabs ? '' : indentWithTabs ? '\t' : ' '.repeat(indentSpaces)
  const margins: Margin[] = []
  return (depth) => {
    const level = Math.min(depth, deepestIndentation)
    return (margins[level] ??= {
      newline: `\n${unit.repeat(level)}`,
      columns: level * (unit === '\t' ? tabSize : unit.length)
    })
  }
}
