import {
  Comment,
  Function as FunctionToken,
  Hash,
  Ident,
  String as StringToken,
  WhiteSpace,
  tokenize
} from 'css-tree/tokenizer'

// css-what reads more than browsers do, and a browser drops a whole rule for one bad selector.

const letters = new Map([
  [Ident, 'n'],
  [StringToken, 's'],
  [WhiteSpace, ' '],
  [Comment, ''],
  [FunctionToken, '(']
])

/** Patterns over the outline of a list, in which `n` is a name, `s` a string and `h` is `#id`. */
const attribute = /\[ *(?:[n*]?\|)?n *(?:[~|^$*]?= *[ns] *(?:n *)?)?\]/g
const malformed = [
  // `[a=1]`, `[href=#]`, `.1a`, `a < b`
  /[^nha.*&|:(),>+~ ]/,
  // `a.`, `a: hover`
  /\.(?!n)|:(?![:n(])|:::/,
  // `[href]a`, `.a*`: the tag comes first.
  /[nha*&)][n*]/,
  // `a,`, `a >`, `:not()`
  /(?:^|[,(>+~]) *(?:[,)]|$)/
]

/** Whether the tokens of a selector list stand as the standard's grammar has them. */
export function followsGrammar(list: string): boolean {
  let outline = ''
  // `2n + 1` has a grammar of its own, which is checked where it is read.
  const text = list.replace(/(:nth-[\w-]+)\([^()]*\)/gi, '$1')
  tokenize(text, (type, from, to) => {
    const token = text.slice(from, to)
    if (type === Hash) outline += /^#(?:-?\d|-$)/.test(token) ? '?' : 'h'
    else outline += letters.get(type) ?? (/^[^\w(]$/.test(token) ? token : '?')
  })
  outline = outline.replace(attribute, 'a')
  return !malformed.some((pattern) => pattern.test(outline))
}
