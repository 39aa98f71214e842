import {info, warning} from '../types.js'

/** The office cleaner, and plain punctuation. */
export const officeRules = {
  'office-markup-removed': info('`{actual}` only serves the program that wrote it, and is removed'),
  'office-formatting-rewritten': info(
    'The tag `<{tag}>` is removed; its content and its emphasis stay'
  ),
  'office-attribute-removed': info('The attribute `{attribute}` is removed from `<{tag}>`'),
  'office-spacer-removed': info('`<{tag}>` only makes room, and is removed'),
  'office-style-mapped': info('The style `{actual}` is now `<{expected}>`'),
  'office-list-item': info(
    'This paragraph is now an item of `<{expected}>`, without a typed marker'
  ),
  'office-list-regrouped': info('This item is moved to the list that it belongs to'),
  'office-header-row': info('This row heads its table, and its cells are now `<th>`'),
  'office-sheet-label-removed': info('The spreadsheet’s own label `{actual}` is removed'),
  'office-drawing-recovered': info(
    'A drawing or equation that only Office shows is now {expected}'
  ),
  'office-local-picture': warning(
    'The picture `{actual}` is a file on the author’s computer; upload it and change `src`'
  ),
  'office-link-unwrapped': info('The link now leads straight to `{expected}`'),
  'office-bookmark-removed': info('Nothing links to the bookmark `{actual}`, so it is removed'),
  'office-note-moved': info('The note `{actual}` is moved to the end, as `#{expected}`'),
  'office-comment-dropped': info('The comment `{actual}` is removed, as `comments` asks'),
  'office-change-applied': info('The tracked text `{actual}` stays, as `trackedChanges` asks'),
  'office-change-dropped': info('The tracked text `{actual}` is removed, as `trackedChanges` asks'),
  'office-symbol-replaced': info('`{actual}` in a symbol font is now `{expected}`'),
  'office-symbol-unknown': warning(
    'No Unicode character is known for `{actual}` in the font {font}, so it keeps that font'
  ),
  'office-look': info(
    'The look `{look}` is `<{expected}>` in {count} of {total} paragraphs, such as `{actual}`'
  ),
  'office-look-unused': info('`looks` names `{look}`, but no paragraph has that look'),
  'office-heading-inferred': info(
    'This paragraph stands out as a heading, and is now `<{expected}>`'
  ),
  'office-heading-demoted': info(
    '`<{tag}>` holds body text, code, a picture or a subtitle, and is no longer a heading'
  ),
  'office-heading-level': info('`<{tag}>` is now `<{expected}>`, so that no level is skipped'),
  'office-number-kept': info('A list could not show the number `{actual}`, so it stays as text'),
  'office-layout-removed': info('`<{tag}>` only places its content on the page; the content stays'),
  'office-drop-cap-joined': info('The drop cap `{actual}` is now the start of its paragraph'),
  'office-running-text-removed': info('The running header or footer `{actual}` is removed'),
  'office-print-number-removed': info('The page or line number `{actual}` is removed'),
  'office-code-inferred': info('This monospaced text is now `<{expected}>`'),
  'office-contents-inferred': info(
    'These lines are a table of contents, and are now a list of links'
  ),
  'office-item-continued': info(
    '`<{tag}>` continues the list item before it, and is moved into that'
  ),
  'office-caption-inferred': info('This paragraph is a caption, and is now `<{expected}>`'),
  'office-header-column': info(
    'The first column heads the rows of this table, and its cells are now `<th>`'
  ),
  'office-capitals-written': info('`{actual}` was shown in capitals, and is now written in them'),
  'office-alt-notice-removed': info(
    'The notice `{actual}` does not describe the picture, and is removed from `alt`'
  ),
  'office-sentence-joined': info(
    'This line goes on with the sentence before it, and is joined to that'
  ),
  'plain-punctuation': info('Typographic characters are now plain ones, as `{option}` asks')
}
