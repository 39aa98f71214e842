import type {Handle} from 'hast-util-to-mdast'
import {withDirection} from './direction.js'
import {heading, link, withBookmark} from './links.js'
import {listItem, orderedList} from './lists.js'
import {math} from './math.js'
import {section, superscript} from './notes.js'
import {keptAsHtml, span, underline} from './raw.js'
import {table} from './tables.js'
import {headings} from '../standard/elements.js'

const bookmarked = ['p', 'pre', 'aside', 'figure', 'figcaption', 'td', 'th'] as const

const ownHandlers: Record<string, Handle> = {
  ...Object.fromEntries(Array.from(headings, (tag) => [tag, heading])),
  ...Object.fromEntries(bookmarked.map((tag) => [tag, withBookmark(tag)])),
  a: link,
  li: listItem,
  ol: orderedList,
  math,
  section,
  span,
  sup: superscript,
  sub: keptAsHtml,
  table,
  u: underline
}

const directed = 'html body h1 h2 h3 h4 h5 h6 p blockquote ul ol li table td th span'.split(' ')

/**
 * Handlers for rehype-remark that keep what `rehypeOffice` recovered: footnotes, links within the
 * document, equations, item numbers, direction and complex tables. Use them with remark-gfm.
 *
 * @example
 * unified()
 *   .use(rehypeTidyParse)
 *   .use(rehypeOffice)
 *   .use(rehypeRemark, {handlers})
 *   .use(remarkGfm)
 *   .use(remarkStringify)
 */
export const handlers: Record<string, Handle> = {
  ...ownHandlers,
  ...Object.fromEntries(directed.map((tag) => [tag, withDirection(ownHandlers[tag], tag)]))
}
