import {rehypeAllowlist, tidy} from '../../index.js'
import {stock} from './stock.js'

/** Through the allowlist, between the stock parser and compiler. */
export const filter = (html, options) => String(stock(html, [rehypeAllowlist, options]))

/** The same with our parser and printer, which know template code. */
export const filterInTidy = (html, allowlist = true) =>
  String(tidy(html, {allowlist, fragment: true, format: false}))

export const reasonsOf = (html, options) =>
  stock(html, [rehypeAllowlist, options]).messages.map(({reason}) => reason)
