import type {Point} from 'unist'

/** The text that is being written, and where its parts came from. */
export class Output {
  /** Offsets in the text, each with its point in the input. Only kept for a source map. */
  readonly origins: {offset: number; point: Point}[] = []
  private text = ''
  /** The last piece is held back, so that it can be read and cut without flattening the text. */
  private last = ''
  private lineStart = ''
  private columnBeforeLast = 0
  private isAfterOmittedTag = false

  constructor(
    private readonly tracksColumns: boolean,
    private readonly dropsLinesOfOmittedTags: boolean
  ) {}

  write(piece: string): void {
    if (this.isAfterOmittedTag && piece !== '') {
      // A tag that had a line of its own takes the line with it, and no line ends in a space.
      if (piece.startsWith('\n')) {
        if (this.text === '' && this.last === '') piece = piece.replace(/^\n+/, '')
        else this.last = this.last.replace(/\n[ \t]*$| $/, '')
      }
      this.isAfterOmittedTag = false
    }
    if (piece === '') return
    if (this.tracksColumns) {
      this.columnBeforeLast = this.column
      this.lineStart = this.indentation
    }
    this.text += this.last
    this.last = piece
  }

  omitTag(): void {
    this.isAfterOmittedTag = this.dropsLinesOfOmittedTags
  }

  mark(point: Point): void {
    this.origins.push({offset: this.text.length + this.last.length, point})
  }

  get column(): number {
    const newline = this.last.lastIndexOf('\n')
    return newline === -1
      ? this.columnBeforeLast + this.last.length
      : this.last.length - newline - 1
  }

  /** The whitespace that the current line starts with. */
  get indentation(): string {
    const newline = this.last.lastIndexOf('\n')
    return newline === -1
      ? this.lineStart
      : (/^[ \t]*/.exec(this.last.slice(newline + 1))?.[0] ?? '')
  }

  toString(): string {
    return this.text + this.last
  }
}
