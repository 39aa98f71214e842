import {info, warning} from '../types.js'

/** The faults that a tree shows, and the repairs that are made to it. */
export const repairRules = {
  'missing-doctype': warning(
    'Missing doctype; adding `<!DOCTYPE html>` changes the rendering mode from quirks to standards',
    'MISSING_DOCTYPE'
  ),
  'missing-doctype-in-quirks': warning(
    'Missing doctype; a table in a paragraph needs quirks mode, so the one to add is that of HTML 4.01 Transitional',
    'MISSING_DOCTYPE'
  ),
  'old-doctype': info(
    'The doctype is that of an older HTML, so markup that was valid then is not reported as obsolete'
  ),
  'missing-title': warning(
    'Missing title; give the head a `<title>` with text',
    'MISSING_TITLE_ELEMENT'
  ),
  'repeated-element': warning(
    'A page may have only one `<{tag}>`',
    'TOO_MANY_ELEMENTS',
    'TOO_MANY_ELEMENTS_IN'
  ),
  'content-dropped': warning(
    'The parser dropped the content that starts here, as browsers do; `rehypeTidyParse` keeps it'
  ),
  'body-ends-early': warning(
    'Unexpected `{actual}` while `<{tag}>` is still open',
    'DISCARDING_UNEXPECTED'
  ),
  'element-reopened': info(
    'An earlier `<{tag}>` was not closed, so it is opened again here',
    'INSERTING_TAG'
  ),
  'ignored-script-content': warning(
    'A script with `src` does not run its content; is a `</script>` missing?'
  ),
  'unknown-element': warning(
    'Unknown element `<{tag}>`; a custom element needs a hyphen in its name',
    'UNKNOWN_ELEMENT',
    'PROPRIETARY_ELEMENT'
  ),
  'misspelled-element': warning(
    'Unknown element `<{tag}>`; did you mean `<{expected}>`?',
    'UNKNOWN_ELEMENT'
  ),
  'obsolete-element': warning(
    'Obsolete element `<{tag}>`; use {expected} instead',
    'OBSOLETE_ELEMENT',
    'REMOVED_HTML5',
    'PROPRIETARY_ELEMENT'
  ),
  'discontinued-element': warning(
    'Obsolete element `<{tag}>`, which HTML has nothing in place of',
    'OBSOLETE_ELEMENT',
    'REMOVED_HTML5',
    'PROPRIETARY_ELEMENT'
  ),
  'misplaced-element': warning(
    '`<{tag}>` is not allowed in `<{parent}>`',
    'TAG_NOT_ALLOWED_IN',
    'ILLEGAL_NESTING'
  ),
  'mdx-paragraph': warning(
    'MDX puts a paragraph around `<{tag}>`, as text touches it; put a blank line between the two'
  ),
  'missing-parent': warning(
    'Unexpected `<{tag}>` outside `<{expected}>`',
    'TAG_NOT_ALLOWED_IN',
    'MISSING_STARTTAG'
  ),
  'misplaced-text': warning(
    'Unexpected text right inside `<{tag}>`; put it in `<{expected}>`',
    'MISSING_STARTTAG'
  ),
  'empty-link': info('The link has no content, so there may be nothing to click'),
  'empty-heading': info('The heading `<{tag}>` has no content'),
  'unknown-attribute': warning(
    'Unknown attribute `{attribute}` on `<{tag}>`; start the names of your own with `data-`',
    'PROPRIETARY_ATTRIBUTE'
  ),
  'misspelled-attribute': warning(
    'Unknown attribute `{attribute}` on `<{tag}>`; did you mean `{expected}`?',
    'PROPRIETARY_ATTRIBUTE'
  ),
  'misplaced-attribute': warning(
    'The attribute `{attribute}` is not allowed on `<{tag}>`',
    'PROPRIETARY_ATTRIBUTE'
  ),
  'obsolete-attribute': info(
    'Obsolete attribute `{attribute}` on `<{tag}>`',
    'MISMATCHED_ATTRIBUTE_WARN',
    'BAD_SUMMARY_HTML5'
  ),
  'presentational-markup': info(
    'Obsolete attribute `{attribute}` on `<{tag}>`; use CSS instead',
    'MISMATCHED_ATTRIBUTE_WARN'
  ),
  'newer-than-doctype': info(
    '`{actual}` is newer than the doctype of the page; `<!DOCTYPE html>` allows it'
  ),
  'not-in-doctype': warning(
    '`{actual}` is not in the version of HTML that the doctype names',
    'ELEMENT_VERS_MISMATCH_ERROR',
    'ELEMENT_VERS_MISMATCH_WARN',
    'MISMATCHED_ATTRIBUTE_ERROR'
  ),
  'missing-attribute': warning(
    'Missing attribute `{expected}` on `<{tag}>`',
    'MISSING_ATTRIBUTE',
    'MISSING_IMAGEMAP'
  ),
  'invalid-keyword': warning(
    'Unexpected value `{actual}` for `{attribute}`, expected one of: {expected}',
    'BAD_ATTRIBUTE_VALUE'
  ),
  'invalid-attribute-value': warning(
    'Unexpected value `{actual}` for `{attribute}`, expected a value such as `{expected}`',
    'BAD_ATTRIBUTE_VALUE',
    'XML_ID_SYNTAX'
  ),
  'invalid-boolean-attribute': warning(
    'Unexpected value `{actual}` for `{attribute}`, which is on whenever it is there; write it bare or leave it out',
    'BAD_ATTRIBUTE_VALUE'
  ),
  'invalid-url': warning(
    'Malformed URL `{actual}` in `{attribute}`',
    'ILLEGAL_URI_REFERENCE',
    'ILLEGAL_URI_CODEPOINT',
    'BACKSLASH_IN_URI'
  ),
  'url-repaired': warning(
    'Malformed URL `{actual}` in `{attribute}`; it is now `{expected}`',
    'ESCAPED_ILLEGAL_URI',
    'FIXED_BACKSLASH',
    'NEWLINE_IN_URI',
    'WHITE_IN_URI'
  ),
  'duplicate-id': warning(
    'The id `{actual}` is already in use; give each element its own',
    'ANCHOR_NOT_UNIQUE',
    'ANCHOR_DUPLICATED'
  ),
  'duplicate-anchor': info(
    'The anchor `{actual}` is already defined, so links reach only one of the two',
    'ANCHOR_NOT_UNIQUE',
    'ANCHOR_DUPLICATED'
  ),
  'invalid-value': warning('Unexpected `{actual}` in `{attribute}`, expected {expected}'),
  'invalid-script-data': warning(
    'Unexpected `{actual}` in the `{type}` script, expected {expected}'
  ),
  'attribute-conflict': warning('Unexpected `{attribute}` on `<{tag}>`: {reason}'),
  'invalid-content': warning('`<{tag}>` {reason}'),
  'invalid-table': warning('`<{tag}>` {reason}'),
  'wrong-reference': warning('`{attribute}` names `{actual}`, but {reason}'),
  'misused-aria': warning('Unexpected {markup}: {reason}'),
  'stray-item-property': warning(
    '`itemprop` on `<{tag}>` belongs to no item; put it inside an element with `itemscope`'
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
