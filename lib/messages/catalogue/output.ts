import {info, warning} from '../types.js'

/** What is changed while a tree becomes bytes. */
export const outputRules = {
  'doctype-changed': info('The doctype is now `{expected}`, which may change the rendering mode'),
  'doctype-removed': info('The doctype is removed, so browsers use quirks mode'),
  'charset-declared': info(
    'The page now declares its encoding as {expected}',
    'ADDED_MISSING_CHARSET',
    'ATTRIBUTE_VALUE_REPLACED'
  ),
  'generator-added': info('A `meta` element that names the generator is added'),
  'outside-body-dropped': info('`<{tag}>` is left out, because only the body is written'),
  'unencodable-character': warning(
    '{encoding} has no {actual}, and a character reference cannot stand in {context}; it is written as `{expected}`'
  ),
  'ignored-range-respelled': warning(
    'This range is not kept as written; close each element that it opens, and write it in the syntax and encoding of the output'
  ),
  'xml-element-replaced': info('XML has no raw text, so `<{tag}>` is now `<pre>`'),
  'xml-name-repaired': warning('XML does not allow the name `{actual}`; it is now `{expected}`'),
  'xml-prefix-declared': warning(
    'The prefix `{prefix}` is not declared; it is bound to `{expected}`'
  ),
  'xml-character-replaced': warning('XML does not allow the character {actual}; it is replaced'),
  'xml-comment-repaired': warning('XML does not allow `--` in a comment; a space is put between'),
  'template-not-xml': warning(
    'This template code is kept as written, so the output is not well-formed until it has run'
  ),
  'nesting-rewritten': info(
    'No markup can spell this nesting, so it is written as a browser would read it again'
  ),
  'template-escaped': warning('This template code is not well-formed XML, and is escaped like text')
}
