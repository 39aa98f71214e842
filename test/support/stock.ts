import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'

/** Runs plugins between the stock parser and compiler. A whole document is known by its start. */
export function stock(html, ...plugins) {
  const fragment = !/^<(?:!doctype|html)/i.test(html)
  return unified().use(rehypeParse, {fragment}).use(plugins).use(rehypeStringify).processSync(html)
}
