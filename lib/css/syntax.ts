import {tokenize, tokenTypes} from 'css-tree/tokenizer'

export interface Declaration {
  /** In lower case. */
  property: string
  /** As written, without comments and `!important`. */
  value: string
  important: boolean
}

export interface StyleRule {
  /** The selector list as written, or an at-rule's prelude such as `@list l0:level1`. */
  prelude: string
  declarations: Declaration[]
  /** The rule stands in `@media` or its like, or in another rule. */
  isConditional: boolean
  /** The rule stands in another style rule, so its selector is not the whole of it. */
  isNested: boolean
}

const {
  CDC,
  CDO,
  Colon,
  Comment,
  Function: FunctionToken,
  LeftCurlyBracket,
  LeftParenthesis,
  LeftSquareBracket,
  RightCurlyBracket,
  RightParenthesis,
  RightSquareBracket,
  Semicolon,
  WhiteSpace
} = tokenTypes

/** The declarations of a `style` attribute. Those that are malformed are left out. */
export function parseDeclarations(css: string): Declaration[] {
  const outer: StyleRule = {prelude: '', declarations: [], isConditional: false, isNested: false}
  readBlocks(css, outer)
  return outer.declarations
}

/** The rules of a style sheet, with those inside other rules, in order. */
export function parseRules(css: string): StyleRule[] {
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

/**
 * Groups css-tree's tokens into blocks and declarations. Its full parser is not used: that builds a
 * node for every value, and an error with a source excerpt for every fault of an Office sheet.
 */
function readBlocks(css: string, outer: StyleRule | undefined): StyleRule[] {
  const rules: StyleRule[] = []
  const open: StyleRule[] = outer ? [outer] : []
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

  function endItem(end: number, isDeclaration: boolean): void {
    const rule = open[open.length - 1]
    if (isDeclaration && rule && colon > start) {
      const written = textBetween(colon + 1, end)
      const bang = written.lastIndexOf('!')
      const important = bang !== -1 && /^!\s*important$/i.test(written.slice(bang))
      const value = important ? written.slice(0, bang).trim() : written
      rule.declarations.push({property: textBetween(start, colon).toLowerCase(), value, important})
    }
    start = colon = -1
    if (comments.length > 0) comments = []
  }

  /** Where rules are expected, a `;` ends an at-rule only, and spoils a selector. */
  function isInSelector(offset: number): boolean {
    const rule = open[open.length - 1]
    const holdsRules =
      !rule || (!rule.isNested && /^@(?:media|supports|layer|container)\b/i.test(rule.prelude))
    return holdsRules && css[start === -1 ? offset : start] !== '@'
  }

  tokenize(css, (type, from, to) => {
    if (type === WhiteSpace) return
    if (type === Comment) {
      if (start !== -1) comments.push([from, to])
    } else if (brackets === 0 && type === LeftCurlyBracket) {
      const parent = open[open.length - 1]
      const isNested = parent !== undefined && (parent.isNested || !parent.prelude.startsWith('@'))
      const prelude = start === -1 ? '' : textBetween(start, from)
      const rule = {prelude, declarations: [], isConditional: parent !== undefined, isNested}
      rules.push(rule)
      open.push(rule)
      endItem(from, false)
    } else if (
      brackets === 0 &&
      (type === Semicolon ? !isInSelector(from) : type === RightCurlyBracket && open.length > 0)
    ) {
      endItem(from, true)
      if (type === RightCurlyBracket && open[open.length - 1] !== outer) open.pop()
    } else if (start !== -1 || (type !== CDO && type !== CDC)) {
      if (start === -1) start = from
      if (type === Colon && colon === -1) colon = from
      else if (type === FunctionToken || type === LeftParenthesis || type === LeftSquareBracket)
        brackets++
      else if (brackets > 0 && (type === RightParenthesis || type === RightSquareBracket))
        brackets--
    }
  })
  endItem(css.length, true)
  return rules
}
