import {tokenize, tokenTypes} from 'css-tree/tokenizer'
import {cssString} from '../../css/syntax.js'

// Each function reads an attribute as browsers do, and gives `undefined` where they ignore it. None
// lets the attribute's text into CSS unescaped.

/** https://html.spec.whatwg.org/#rules-for-parsing-dimension-values */
export function dimension(text: string, {zero = true, percent = true} = {}): string | undefined {
  const [, digits, unit] = /^\s*(\d+(?:\.\d*)?)([%*]?)/.exec(text) ?? []
  const number = Number(digits)
  if (digits === undefined || unit === '*' || (unit && !percent) || (number === 0 && !zero))
    return undefined
  return number === 0 && !unit ? '0' : `${number}${unit || 'px'}`
}

export function leadingInteger(text: string): number | undefined {
  const digits = /^\s*[+-]?\d+/.exec(text)?.[0]
  return digits === undefined ? undefined : Number(digits)
}

export function pixels(number: number): string {
  return number === 0 ? '0' : `${number}px`
}

export function keyword(text: string, allowed: string): string | undefined {
  const value = text.trim().toLowerCase()
  return allowed.split(' ').includes(value) ? value : undefined
}

/** Browsers read `face` as a `font-family`, and ignore all of it if that fails. */
export function fontFamily(text: string): string | undefined {
  const families: {words: string[]; isQuoted: boolean}[] = [{words: [], isQuoted: false}]
  let isValid = true
  tokenize(text, (type, start, end) => {
    const family = families.at(-1)
    if (!family || type === tokenTypes.WhiteSpace || type === tokenTypes.Comment) return
    const token = text.slice(start, end)
    if (type === tokenTypes.Comma) families.push({words: [], isQuoted: false})
    else if (type === tokenTypes.Ident && !family.isQuoted) family.words.push(token)
    else if (type === tokenTypes.String && family.words.length === 0) {
      family.words.push(
        token.slice(1, token.length > 1 && token.at(-1) === token[0] ? -1 : undefined)
      )
      family.isQuoted = true
    } else isValid = false
  })
  if (!isValid || families.some(({words}) => words.length === 0)) return undefined
  return families
    .map(({words, isQuoted}) => {
      const name = words.join(' ')
      return !isQuoted && /^[\w-]+$/.test(name) ? name : cssString(name)
    })
    .join(', ')
}

export function imageUrl(text: string): string | undefined {
  const url = text.trim().replace(/[\t\n\r]/g, '')
  return url ? `url(${cssString(url)})` : undefined
}
