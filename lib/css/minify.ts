// Takes the whitespace and comments out of CSS. No token is changed, so nothing has to be understood.
import {tokenize, tokenTypes} from 'css-tree/tokenizer'
import {onceByText} from '../standard/name-tables.js'

const {BadString, BadUrl, Comment, Function: FunctionToken, WhiteSpace} = tokenTypes

interface Token {
  text: string
  /** What stood before it. */
  gap: '' | 'comment' | 'space'
  from: number
  to: number
}

export const minifySheet = onceByText((css) => minify(css, 0))

/** For the value of a `style` attribute. */
export const minifyDeclarations = onceByText(
  (css) => minify(css, 1).replace(/(?<![\\ ]);$/, ''),
  500
)

/** CSS that is broken stays as it is, since a line break may be what ends its bad string. */
function minify(css: string, depth: number): string {
  const pieces: string[] = []
  let statement: Token[] = []
  let gap: Token['gap'] = ''
  let brackets = 0
  let isBroken = false as boolean

  function endStatement(end: string): void {
    const isDeclaration = depth > 0 && end !== '{' && statement[0]?.text[0] !== '@'
    if (end === '}' && statement.length === 0 && pieces.at(-1) === ';') pieces.pop()
    pieces.push(
      isDeclaration
        ? printDeclaration(statement, css)
        : join(statement, statement[0]?.text[0] === '@' ? inAtRule : inSelector),
      end
    )
    depth += end === '{' ? 1 : end === '}' && depth > 0 ? -1 : 0
    statement = []
  }

  tokenize(css, (type, from, to) => {
    const text = css.slice(from, to)
    isBroken ||= type === BadString || type === BadUrl || text === '\\'
    if (type === WhiteSpace) return void (gap = 'space')
    if (type === Comment) {
      // A licence, or the address of a source map.
      if (statement.length === 0 && /^\/\*[!#]/.test(text)) pieces.push(text)
      return void (gap ||= 'comment')
    }
    // A custom property's value may hold blocks: `--look: {color: red}`.
    const isInValue = statement[0]?.text.startsWith('--') && statement[1]?.text === ':'
    if (brackets === 0 && (text === ';' || text === '}' || (text === '{' && !isInValue)))
      endStatement(text)
    else {
      statement.push({text, gap, from, to})
      if (type === FunctionToken || text === '(' || text === '[' || text === '{') brackets++
      else if (brackets > 0 && (text === ')' || text === ']' || text === '}')) brackets--
    }
    gap = ''
  })
  endStatement('')
  return isBroken || brackets > 0 ? css : pieces.join('')
}

/** The tokens that need no space `after` and `before` them. `a :hover` and `and (` need theirs, as does `calc(1px + 2px)`. */
interface Tight {
  after: RegExp
  before: RegExp
}

const inSelector: Tight = {after: /^(?:[,>+~[]|[\w-]*\()$/, before: /^[,>+~)\]]$/}
const inAtRule: Tight = {after: /^(?:,|[\w-]*\()$/, before: /^[,)]$/}
const inValue: Tight = {after: /^(?:[,:!]|[\w-]*\()$/, before: /^[,:!)]$/}

function join(tokens: Token[], {after, before}: Tight): string {
  let result = ''
  let last = ''
  for (const {text, gap} of tokens) {
    // `:nth-child(2n + 1)` may close up, but `+ 1` alone would become a number.
    const isTight =
      last === '' ||
      (after.test(last) && !(last === '+' && /^[\d.]/.test(text))) ||
      before.test(text)
    result += (gap === '' || isTight ? '' : gap === 'space' ? ' ' : '/**/') + text
    last = text
  }
  return result
}

/** A script can read a custom property's text, and in `--off: ;` the space is the value. */
function printDeclaration(tokens: Token[], css: string): string {
  const [name, colon, first] = tokens
  if (!name?.text.startsWith('--') || colon?.text !== ':') return join(tokens, inValue)
  return `${name.text}:${first ? css.slice(first.from, tokens.at(-1)?.to) : ' '}`
}
