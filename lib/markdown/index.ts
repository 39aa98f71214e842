import type {Handle} from 'hast-util-to-mdast'
import {withDirection} from './direction.js'
import {heading, link, withBookmark} from './links.js'
import {listItem, orderedList} from './lists.js'
import {math} from './math.js'
import {section, superscript} from './notes.js'
import {keptAsHtml, span, underline} from './raw.js'
import {table} from './tables.js'

const ownHandlers: Record<string, Handle> = {
  a: link,
  h1: heading,
  h2: heading,
  h3: heading,
  h4: heading,
  h5: heading,
  h6: heading,
  p: withBookmark('p'),
  li: listItem,
  pre: withBookmark('pre'),
  aside: withBookmark('aside'),
  figure: withBookmark('figure'),
  figcaption: withBookmark('figcaption'),
  td: withBookmark('td'),
  th: withBookmark('th'),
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
