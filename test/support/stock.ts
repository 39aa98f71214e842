import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {rehypeTidyStringify} from '../../index.js'

/** Runs plugins between the stock parser and compiler. A whole document is known by its start. */
export function stock(html, ...plugins) {
  const fragment = !/^<(?:!doctype|html)/i.test(html)
  return unified().use(rehypeParse, {fragment}).use(plugins).use(rehypeStringify).processSync(html)
}

/** A fragment through rehype-parse, the plugins, and our own compiler. */
export const withOurCompiler = (html, ...plugins) =>
  unified()
    .use(rehypeParse, {fragment: true})
    .use(plugins)
    .use(rehypeTidyStringify)
    .processSync(html)
