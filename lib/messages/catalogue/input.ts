import {error, info, warning} from '../types.js'

/** What is found while bytes become a tree. */
export const inputRules = {
  'binary-input': error('The input is {actual}, not HTML or XML; {advice}'),
  'input-too-large': error(
    'The input has a size of {actual}, over the limit of {limit}; raise `maxSize` to read it'
  ),
  'nesting-too-deep': error(
    'Elements are nested more than {limit} deep; raise `maxDepth` to read this input'
  ),
  'too-many-nodes': error(
    'The input makes more than {limit} nodes; raise `maxNodes` if there is memory for them'
  ),
  'undecodable-bytes': warning(
    'Some bytes are not valid {encoding}, and became U+FFFD; name the right encoding with `inputEncoding`',
    'INVALID_UTF8',
    'INVALID_UTF16',
    'INVALID_SGML_CHARS'
  ),
  'encoding-mismatch': warning(
    'The input is said to be {actual}, but its bytes are read as {expected}; use `inputEncoding` if that is wrong',
    'ENCODING_MISMATCH'
  ),
  'encoding-guessed': warning(
    'The input is not UTF-8 and declares no encoding, so it is read as {encoding}; use `inputEncoding` if that is wrong'
  ),
  'missing-end-tag': warning(
    'Missing end tag `</{tag}>`',
    'MISSING_ENDTAG_FOR',
    'MISSING_ENDTAG_BEFORE'
  ),
  'stray-end-tag': warning(
    'Unexpected end tag `</{tag}>`, with no open element to close',
    'DISCARDING_UNEXPECTED',
    'UNEXPECTED_ENDTAG',
    'UNEXPECTED_ENDTAG_IN'
  ),
  'stray-end-tag/paragraph': warning(
    'Unexpected end tag `</{tag}>`; a paragraph cannot hold `<{block}>`, which has ended it already'
  ),
  'misnested-end-tag': warning(
    'Misnested end tag `</{tag}>`; close elements in the reverse of the order they were opened in',
    'NON_MATCHING_ENDTAG',
    'INSERTING_TAG'
  ),
  'stray-start-tag': warning(
    'Unexpected start tag `<{tag}>`, which cannot open an element here',
    'DISCARDING_UNEXPECTED',
    'DUPLICATE_FRAMESET'
  ),
  'self-closed-element': warning(
    'The slash in `<{tag}/>` does not close the element in HTML; write `<{tag}></{tag}>`'
  ),
  'image-tag': warning('HTML has no `<image>`; it is read as `<img>`, as browsers do'),
  'moved-out-of-table': warning(
    'Unexpected `{actual}` in a table but outside its cells; it is moved before the table',
    'TAG_NOT_ALLOWED_IN'
  ),
  'content-after-body': warning(
    'Unexpected content after the end of the body; it is moved into the body',
    'CONTENT_AFTER_BODY'
  ),
  'content-in-frameset': warning(
    'Unexpected content beside frames, which browsers do not show; it is kept in `<noframes>`',
    'NOFRAMES_CONTENT'
  ),
  'misplaced-head-content': warning(
    'Unexpected `<{tag}>` after the end of the head; it is moved into the head',
    'TAG_NOT_ALLOWED_IN'
  ),
  'repeated-attribute': warning(
    'Repeated attribute `{name}` on `<{tag}>`; browsers use the first',
    'REPEATED_ATTRIBUTE',
    'JOINING_ATTRIBUTE'
  ),
  'malformed-attribute': warning(
    'Malformed attribute near `{actual}`; check its quotes, its `=` and the spaces around it',
    'UNEXPECTED_QUOTEMARK',
    'MISSING_QUOTEMARK',
    'UNEXPECTED_EQUALSIGN',
    'MISSING_ATTR_VALUE',
    'INVALID_ATTRIBUTE'
  ),
  'malformed-tag': warning(
    'Malformed tag near `{actual}`; write `&lt;` for a `<` that is text',
    'UNEXPECTED_GT'
  ),
  'unfinished-tag': warning(
    'The input ends inside this tag, most likely for a missing quote or `>`; the rest is kept as a comment',
    'UNEXPECTED_END_OF_FILE',
    'UNEXPECTED_END_OF_FILE_ATTR',
    'SUSPECTED_MISSING_QUOTE'
  ),
  'malformed-comment': warning(
    'Malformed comment near `{actual}`, expected `<!--`, text, then `-->`',
    'MALFORMED_COMMENT',
    'MALFORMED_COMMENT_EOS',
    'MALFORMED_COMMENT_WARN',
    'MALFORMED_COMMENT_DROPPING',
    'BAD_COMMENT_CHARS'
  ),
  'conditional-section': info(
    'Only Outlook and Internet Explorer know `{actual}`; browsers read it as a comment'
  ),
  'malformed-doctype': warning(
    'Malformed doctype, expected `<!DOCTYPE html>`',
    'MALFORMED_DOCTYPE'
  ),
  'misplaced-doctype': warning(
    'Unexpected doctype after the start of the page; browsers ignore it, and it is dropped',
    'DOCTYPE_AFTER_TAGS'
  ),
  'unknown-character-reference': warning(
    'Unknown character reference `{actual}`; write `&amp;` for an `&` that is text',
    'UNKNOWN_ENTITY',
    'UNESCAPED_AMPERSAND'
  ),
  'unterminated-character-reference': warning(
    'Missing `;` after the character reference `{actual}`',
    'MISSING_SEMICOLON',
    'MISSING_SEMICOLON_NCR'
  ),
  'invalid-character-reference': warning(
    'The character reference `{actual}` names no character that a page may hold',
    'INVALID_NCR',
    'VENDOR_SPECIFIC_CHARS'
  ),
  'invalid-character': warning('Unexpected control character {actual}', 'INVALID_SGML_CHARS'),
  'template-unbalanced': warning(
    'Tags do not balance around this template code, so the markup is left as it was written'
  ),
  'template-unclosed': warning('Missing `{expected}` after `{actual}`; it is not read as code'),
  'markup-left-as-written': warning(
    'This markup cannot be formatted without moving or adding tags, so it is left as it was written'
  ),
  'xml-bare-character': warning('Unescaped `{actual}` in XML; it is written as `{expected}`'),
  'xml-html-entity': warning('XML has no entity `{actual}`; it is replaced by its character'),
  'xml-attribute-repaired': warning(
    'The attribute `{name}` has no quoted value, which XML requires; it is given one'
  ),
  'xml-several-roots': warning(
    'XML needs exactly one root element; the content is wrapped in `<{tag}>`'
  ),
  'markdown-nesting-changed': warning(
    'Raw HTML cuts across the `<{tag}>` that Markdown makes here; they are nested as a browser would nest them'
  ),
  'option-for-other-plugin': info(
    '`rehypeTidy` only works on the tree; give `{actual}` to `{plugin}`'
  ),
  'option-for-command': info(
    '`{actual}` has no effect here; only the command and the builder entries take it'
  )
}
