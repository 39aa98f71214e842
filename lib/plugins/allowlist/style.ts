import {tokenize, tokenTypes} from 'css-tree/tokenizer'
import type {Declaration} from '../../css/syntax.js'
import type {Policy} from './policy.js'

/** Functions that compute a value, and neither load nor run anything. */
const harmless =
  /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|calc|min|max|clamp|var|minmax|repeat|(?:repeating-)?(?:linear|radial|conic)-gradient|(?:translate|scale|rotate|skew)[xyz]?|matrix|url)\($/i

export function isAllowedDeclaration({property, value}: Declaration, policy: Policy): boolean {
  // An escape can spell anything, and old browsers read brackets and comments in their own ways.
  if (
    !/^[\w-]+$/.test(property) ||
    /behavior$|binding$/i.test(property) ||
    /[\\<>{}@]|\/\*/.test(value)
  )
    return false
  let isSafe = policy.allowsProperty(property)
  let depth = 0
  let isInUrl = false
  tokenize(value, (type, start, end) => {
    const token = value.slice(start, end)
    if (type === tokenTypes.Function) isSafe &&= harmless.test(token)
    if (type === tokenTypes.Url)
      isSafe &&= token.endsWith(')') && policy.allowsUrl(token.slice(4, -1), 'style')
    if (type === tokenTypes.String)
      isSafe &&=
        token.length > 1 &&
        token.at(-1) === token[0] &&
        (!isInUrl || policy.allowsUrl(token.slice(1, -1), 'style'))
    if (type === tokenTypes.BadUrl || type === tokenTypes.BadString) isSafe = false
    if (type === tokenTypes.Function || type === tokenTypes.LeftParenthesis) depth++
    if (type === tokenTypes.RightParenthesis) depth--
    if (type !== tokenTypes.WhiteSpace) isInUrl = /^url\($/i.test(token)
  })
  return isSafe && depth === 0
}
