/** The two links of a note. Each pattern matches an `href`, and captures the note's number. */
export interface NoteLinks {
  reference: RegExp
  back: RegExp
  isComment?: boolean
}

/** What the shared steps need to know of the program that wrote a page. */
export interface Habits {
  notes?: NoteLinks[]
  /** Matches the comments that it writes for itself. */
  ownComments?: RegExp
  /** It writes an ordinary space at either end of a run as a non-breaking one. */
  hardensEdgeSpaces?: boolean
  /** It writes each line of preformatted text as a `pre` of its own. */
  splitsPre?: boolean
  /** Its button for indenting writes `blockquote`. */
  indentsWithQuotes?: boolean
  /** Its tables are sheets: never layout, but often far larger than their data. */
  writesSheets?: boolean
}
