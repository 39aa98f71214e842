import type {TemplateLanguage} from '../../options/parse.js'
import type {WrittenTag} from '../../tree/start-tag.js'
import type {Search} from './search.js'

/** What a piece of code does in a block such as `{% if %} … {% else %} … {% endif %}`. */
export interface BlockPart {
  role: 'open' | 'branch' | 'close'
  /** An opener and its closer have the same name. An opener that nothing closes is no block. */
  name: string
  /** What stands in the block is not HTML: a string, a script, a message to translate. */
  isVerbatim?: boolean
}

/** Where a piece of code stands. */
export interface Stretch {
  start: number
  end: number
  part?: BlockPart
}

/** One kind of code, such as `{% … %}`. */
export interface CodeForm {
  /** The pattern of its start, without groups that capture. */
  opener: string
  /** The offset after the code, or `undefined` if this is none. `from` is just after the opener. */
  end(search: Search, start: number, from: number): number | undefined
  part?(code: string): BlockPart | undefined
  /** For code that holds markup: the pieces around that. A line break after `return` would change them. */
  split?(search: Search, start: number): Stretch[] | undefined
  /** It stands for one value, and neither branches nor prints tags. */
  isValue?(code: string): boolean
  /** It is a whole block, whose text the engine does not read. */
  isVerbatim?(code: string): boolean
}

/** All that is known of a template language. */
export interface Language {
  names: TemplateLanguage[]
  extensions?: RegExp
  /** The pattern of what only this language writes. All pages are searched for it, so each choice starts with punctuation. */
  sign?: string
  /** The sign means nothing in a whole page, where scripts read such markup after the browser. */
  isSignOfPartsOnly?: boolean
  forms: CodeForm[]
  /** `<Button>` is not `<button>`, and the content of a `template` is markup like any other. */
  hasComponents?: boolean
  /** A compiler reads its files, so they cannot be rewritten as a page can. */
  isCompiled?: boolean
  /** Names of tags and attributes that look like HTML's, and belong to the compiler. */
  ownNames?: RegExp
  /** Whether an element at the top of a file holds another language than HTML. */
  isForeignBlock?(tag: WrittenTag): boolean
  /** Whether the lines of text mean something to the engine, so that none may be joined or wrapped. */
  readsLines?(source: string): boolean
}

export const opens = (name: string, isVerbatim = false): BlockPart => ({
  role: 'open',
  name,
  isVerbatim
})
export const closes = (name: string): BlockPart => ({role: 'close', name})
export const branches: BlockPart = {role: 'branch', name: ''}

/** The form of code that ends at the first `close`. */
export function upTo(opener: string, close: string, part?: CodeForm['part']): CodeForm {
  return {opener, end: (search, _, from) => search.after(close, from), part}
}

/** The form of a block whose text the engine prints without reading it. */
export function unread(opener: string, close: string): CodeForm {
  return {...upTo(opener, close), isVerbatim: () => true}
}

/** The form of code that its pattern matches whole. */
export function whole(opener: string, part?: CodeForm['part']): CodeForm {
  return {opener, end: (_search, _start, from) => from, part}
}

/** The part that statements play in a language whose blocks have braces: `} else {`. */
export function partByBraces(statements: string): BlockPart | undefined {
  const bare = statements.replace(/"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\/.*/g, '')
  let [depth, lowest] = [0, 0]
  for (const [brace] of bare.matchAll(/[{}]/g))
    lowest = Math.min(lowest, (depth += brace === '{' ? 1 : -1))
  if (lowest < 0) return depth > lowest ? branches : closes('{')
  return depth > 0 ? opens('{') : undefined
}
