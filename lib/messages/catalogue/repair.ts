import {info, warning} from '../types.js'

/** The fixes, and the faults of syntax that only the repair finds. */
export const repairRules = {
  'content-dropped': warning(
    'The parser dropped the content that starts here, as browsers do; `rehypeTidyParse` keeps it'
  ),
  'body-ends-early': warning(
    'Unexpected `{actual}` while `<{tag}>` is still open',
    'DISCARDING_UNEXPECTED'
  ),
  'url-repaired': warning(
    'Malformed URL `{actual}` in `{attribute}`; it is now `{expected}`',
    'ESCAPED_ILLEGAL_URI',
    'FIXED_BACKSLASH',
    'NEWLINE_IN_URI',
    'WHITE_IN_URI'
  ),
  'empty-element-removed': info('The empty `<{tag}>` is removed', 'TRIM_EMPTY_ELEMENT'),
  'empty-element-kept': info(
    'The empty `<{tag}>` stays, as removing it might change the look',
    'TRIM_EMPTY_ELEMENT'
  ),
  'elements-merged': info('`<{tag}>` is merged with the `<{tag}>` around it', 'NESTED_EMPHASIS'),
  'end-tag-coerced': warning(
    'The start tag `<{tag}>` is read as the end tag `</{tag}>`',
    'COERCE_TO_ENDTAG',
    'COERCE_TO_ENDTAG_WARN'
  ),
  'content-enclosed': info('Loose content is put in `<{tag}>`', 'INSERTING_TAG'),
  'element-replaced': info('`<{tag}>` is now `<{expected}>`', 'REPLACING_ELEMENT'),
  'style-moved': info('`<style>` is moved to the head', 'MOVED_STYLE_TO_HEAD'),
  'comment-repaired': info(
    'Older HTML does not allow `--` in a comment; it is now `==`',
    'MALFORMED_COMMENT'
  ),
  'attribute-removed': info('The attribute `{attribute}` is removed from `<{tag}>`'),
  'attribute-changed': info(
    'The value of `{attribute}` is now `{expected}`',
    'ATTR_VALUE_NOT_LCASE',
    'BAD_ATTRIBUTE_VALUE_REPLACED',
    'JOINING_ATTRIBUTE'
  ),
  'alt-text-added': warning(
    'Missing attribute `alt` on `<img>`; it is now `{expected}`',
    'INSERTING_AUTO_ATTRIBUTE'
  ),
  'anchor-name-replaced': info('The anchor `{actual}` now has an `id` in place of its `name`')
}
