// All that this package adds to hast: the `raw` node, and every field in `data`.
import type {Literal, Properties} from 'hast'
import type {Position} from 'unist'

/** Markup that is written out as it is: from Markdown, or code in a template. */
export interface Raw extends Literal {
  type: 'raw'
}

/** The tags of an element as they stand in the source. */
export interface WrittenTags {
  /** The start tag, cut at the line breaks between its attributes. */
  start: string[]
  /** Empty for `<br>` and `<x-badge />`; not set if the source leaves it out. */
  end?: string
  /** The name and the fingerprint of the element when it was read. */
  tagName: string
  read: string
  /** A line break follows the start tag, which HTML drops: `<pre>⏎`. */
  dropsNewline?: true
}

/** A message that waits in the tree for the plugin that reports it. */
export interface DeferredFault {
  id: string
  position?: Position
  args?: Record<string, string | number>
}

declare module 'hast' {
  interface RootContentMap {
    raw: Raw
  }
  interface ElementContentMap {
    raw: Raw
  }
  interface Data {
    /**
     * What the parser kept as a `raw` node: template code, markup that it could not repair without
     * harm, an XML declaration, processing instruction or entity reference.
     */
    kept?: 'code' | 'markup' | 'declaration' | 'instruction' | 'reference'
    /**
     * The code opens, continues or closes a block among its siblings; or it is front matter; or the
     * markup holds blocks, so that it cannot stand in a paragraph.
     */
    role?: 'open' | 'branch' | 'close' | 'front-matter' | 'blocks'
    /** The text was a CDATA section. */
    cdata?: boolean
  }
  interface ElementData {
    /** The start tag holds template code: its pieces, and its attributes as written and as read. */
    template?: {code: string[]; written: string; read: string}
    /** No start tag opened the element, as with the `tbody` of `<table><tr>`. */
    impliedStart?: true
    /** No end tag closed the element, as with each `li` of `<li>a<li>b`. */
    impliedEnd?: true
    /** The tags as written, where they are to be printed so. */
    tags?: WrittenTags
    /**
     * XML attributes that their value does not spell, such as one with a line break or `&entity;`:
     * the value as `read`, and as `written` with its quotes. It is so written until it is changed.
     */
    writtenValues?: Record<string, {read: string; written: string}>
    /** For each property whose name HTML would spell otherwise, that name. */
    writtenNames?: Record<string, string>
    /** By property, a value that would be printed otherwise than it was `written`, as `class="a  b"` would. */
    exactValues?: Record<string, {read: string; written: string}>
    /**
     * What the element was before its markup became CSS: its tag, and the properties that changed.
     * With `needsSheet`, that CSS is in a `style` element.
     */
    presentational?: {tagName: string; properties: Properties; needsSheet: boolean}
  }
  interface RootData {
    /** The page renders in quirks mode or limited-quirks mode. */
    quirksMode?: boolean
    /** What the input was read as, if not HTML. */
    syntax?: 'xhtml' | 'xml'
    /**
     * The input holds template code: `values` in `{{ }}` in a whole page, or `logic` that may rely on
     * the tags staying as they were written.
     */
    template?: 'values' | 'logic'
    /** The front matter, once it has been taken from the children. It is printed first. */
    frontMatter?: string
    /** The syntax of the source has been checked, so no later plugin reads it again for faults. */
    checked?: true
    /** The allowlist has run: the input is a stranger's, and no text may be printed as template code. */
    filtered?: true
    /** The Office cleaner has run, so the page need not look as it did. */
    office?: true
    /** The minifier has taken the tree on, so our compiler writes it in its shortest spelling. */
    minified?: true
    /** The input is well-formed XML or XHTML and was read by XML's rules, so none of it is mended. */
    wellFormed?: true
    /**
     * Syntax faults in Markdown's raw HTML. Whichever plugin runs first reads that HTML, but it is
     * rehypeRepair that reports faults, so they wait here.
     */
    rawFaults?: DeferredFault[]
  }
  interface DoctypeData {
    /** The doctype as written, where it is not `<!DOCTYPE html>`. */
    written?: string
  }
}
