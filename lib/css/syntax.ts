import {
  CDC,
  CDO,
  Colon,
  Comment,
  Function as FunctionToken,
  LeftCurlyBracket,
  LeftParenthesis,
  LeftSquareBracket,
  RightCurlyBracket,
  RightParenthesis,
  RightSquareBracket,
  Semicolon,
  WhiteSpace,
  tokenize
} from 'css-tree/tokenizer'

export interface Declaration {
  /** In lower case, unless it is a custom property. */
  property: string
  /** As written, without comments and `!important`. */
  value: string
  important: boolean
}

/** A rule or an at-rule, as it is written. */
export interface Block {
  /**
   * The selector list, or an at-rule's prelude such as `@list l0:level1`. Declarations that follow a
   * nested rule come after it in the cascade, so they have a block of their own, whose prelude is `@`.
   */
  prelude: string
  declarations: Declaration[]
  parent: Block | undefined
  /** It holds rules only, as an `@media` outside any style rule does. */
  isGroup: boolean
}

/** The declarations of a `style` attribute. Those that are malformed are left out. */
export function parseDeclarations(css: string): Declaration[] {
  const outer: Block = {prelude: '', declarations: [], parent: undefined, isGroup: false}
  readBlocks(css, outer)
  return outer.declarations
}

/** The rules and at-rules of a style sheet, with those inside others, in order. */
export function parseBlocks(css: string): Block[] {
  return readBlocks(css, undefined)
}

export function printDeclarations(declarations: readonly Declaration[]): string {
  return declarations
    .map(({property, value, important}) => `${property}: ${value}${important ? ' !important' : ''}`)
    .join('; ')
}

/** Text as a CSS string. `<` is escaped too, so that the text cannot end a `style` element. */
export function cssString(text: string): string {
  return `'${text.replace(/[\0-\x1F\x7F'\\<]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}'`
}

/** `displ\61y` is `display`. What would not be a plain name stays as written, so that it can be printed. */
function unescapeName(written: string): string {
  if (!written.includes('\\')) return written
  const name = written.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex?: string, letter = '') =>
    hex ? String.fromCharCode(Math.min(Number.parseInt(hex, 16), 0xff)) : String(letter)
  )
  return /^[\w-]+$/.test(name) ? name : written
}

/**
 * Groups css-tree's tokens into blocks and declarations. Its full parser is not used: that builds a
 * node for every value, and an error with a source excerpt for every fault of an Office sheet.
 */
function readBlocks(css: string, outer: Block | undefined): Block[] {
  const blocks: Block[] = []
  let open = outer
  let start = -1
  let colon = -1
  let brackets = 0
  let comments: [number, number][] = []

  function textBetween(from: number, to: number): string {
    let text = ''
    for (const [commentStart, commentEnd] of comments) {
      if (commentStart < from || commentStart >= to) continue
      text += css.slice(from, commentStart)
      from = commentEnd
    }
    return (text + css.slice(from, to)).trim()
  }

  function addBlock(prelude: string): Block {
    const isGroup =
      (open?.isGroup ?? true) && /^@(?:media|supports|layer|container)\b/i.test(prelude)
    const block = {prelude, declarations: [], parent: open, isGroup}
    blocks.push(block)
    return block
  }

  function endItem(end: number): void {
    if (css[start] === '@') addBlock(textBetween(start, end))
    else if (open && colon > start) {
      const written = textBetween(colon + 1, end)
      const bang = written.includes('!') ? written.lastIndexOf('!') : -1
      const important = bang !== -1 && /^!\s*important$/i.test(written.slice(bang))
      const value = important ? written.slice(0, bang).trim() : written
      const name = unescapeName(textBetween(start, colon))
      const last = blocks.at(-1)
      const isLatest = open === outer || last === open
      const block = isLatest
        ? open
        : last?.prelude === '@' && last.parent === open
          ? last
          : addBlock('@')
      block.declarations.push({
        property: name.startsWith('--') ? name : name.toLowerCase(),
        value,
        important
      })
    }
    forgetItem()
  }

  function forgetItem(): void {
    start = colon = -1
    if (comments.length > 0) comments = []
  }

  /** Where rules are expected, a `;` ends an at-rule only, and spoils a selector. */
  function isInSelector(offset: number): boolean {
    return (open?.isGroup ?? true) && css[start === -1 ? offset : start] !== '@'
  }

  tokenize(css, (type, from, to) => {
    if (type === WhiteSpace) return
    if (type === Comment) {
      if (start !== -1) comments.push([from, to])
    } else if (brackets === 0 && type === LeftCurlyBracket) {
      open = addBlock(start === -1 ? '' : textBetween(start, from))
      forgetItem()
    } else if (
      brackets === 0 &&
      (type === Semicolon ? !isInSelector(from) : type === RightCurlyBracket && open)
    ) {
      endItem(from)
      if (type === RightCurlyBracket && open !== outer) open = open?.parent
    } else if (start !== -1 || (type !== CDO && type !== CDC)) {
      if (start === -1) start = from
      if (type === Colon && colon === -1) colon = from
      else if (type === FunctionToken || type === LeftParenthesis || type === LeftSquareBracket)
        brackets++
      else if (brackets > 0 && (type === RightParenthesis || type === RightSquareBracket))
        brackets--
    }
  })
  endItem(css.length)
  return blocks
}
