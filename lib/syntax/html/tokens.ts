import type {ElementData, Node} from 'hast'
import {html, Token, Tokenizer} from 'parse5'
import type {Point} from 'unist'
import {onceByText} from '../../standard/name-tables.js'

/** Stands in for parse5's location of a token, which its tree builder only passes on. */
export interface Span {
  start: Point
  end: Point
  /** The start and end offset of the token in the text that is parsed. */
  from: number
  to: number
  /** An element was made of this tag already, so another is one that the parser reopens. */
  isUsed: boolean
  template: ElementData['template']
}

/** A comment token may carry a node of another type, which is so put where a comment would be. */
export type CommentToken = Token.CommentToken & {node?: Node}

export function spanOf(token: {location: unknown}): Span {
  return token.location as Span
}

export function asLocation(span: Span): Token.Location {
  return span as unknown as Token.Location
}

/** Shared by all end tags. parse5 adds to the attributes of no token. */
const noAttributes: Token.Attribute[] = []

export function tagToken(
  type: Token.TagToken['type'],
  tagName: string,
  span: Span,
  attrs: Token.Attribute[] = noAttributes
): Token.TagToken {
  return {
    type,
    tagName,
    tagID: html.getTagID(tagName),
    selfClosing: false,
    ackSelfClosing: false,
    attrs,
    location: asLocation(span)
  }
}

export function spanAt(from: number, to: number, start: Point, end: Point): Span {
  return {start, end, from, to, isUsed: false, template: undefined}
}

/** Doctypes are rare and have many states, so parse5's own tokenizer reads them. */
export const readDoctype = onceByText((text): {token: Token.DoctypeToken; isMalformed: boolean} => {
  let token: Token.DoctypeToken = {
    type: Token.TokenType.DOCTYPE,
    name: null,
    forceQuirks: true,
    publicId: null,
    systemId: null,
    location: null
  }
  let isMalformed = false
  const ignore = (): void => undefined
  const handler = {
    onDoctype: (found: Token.DoctypeToken) => void (token = found),
    onParseError: () => void (isMalformed = true),
    onCharacter: ignore,
    onComment: ignore,
    onEndTag: ignore,
    onEof: ignore,
    onNullCharacter: ignore,
    onStartTag: ignore,
    onWhitespaceCharacter: ignore
  }
  new Tokenizer({}, handler).write(text, true)
  return {token, isMalformed}
})
