import {info} from '../types.js'

export const minifyRules = {
  'needless-attribute-removed': info(
    'The attribute `{attribute}` of `<{tag}>` changes nothing, and is removed'
  ),
  'needless-keyword-removed': info(
    '`noopener` is removed from the `{attribute}` of `<{tag}>`, as `noreferrer` implies it'
  ),
  'xhtml-minified-as-html': info(
    'This XHTML is served as HTML, going by its name, and is written so; `outputXhtml` keeps it well-formed'
  ),
  'template-not-minified': info(
    'This is a template, so it is not minified; minify the pages that are made from it'
  )
}
