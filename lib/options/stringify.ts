import {encodingOptions} from './encodings.js'
import {
  boolean,
  choice,
  differsFromTidy,
  text,
  type OptionsOf,
  type SettingsOf,
  implying,
  growingNames
} from './kinds.js'
import type {MessageOptions} from './messages.js'
import {doctypeOptions, indentUnitOptions, shapeOptions, tagOptions} from './shared.js'

export const stringifyOptions = {
  /** Write well-formed XHTML, as is done anyway for XHTML input. */
  outputXhtml: implying('shapes-output', boolean(false)),
  /** Write well-formed XML: as `outputXhtml`, without adding the XHTML namespace. */
  outputXml: implying('shapes-output', boolean(false)),
  /** Write HTML, even when the input was XHTML. */
  outputHtml: implying('changes-markup', boolean(false)),
  /** The element to wrap a fragment or several XML roots in, so that the XML has one root. */
  wrapElement: implying(
    'changes-markup',
    text(undefined, /^[a-z_][\w.-]*$/i, 'an element name without a prefix')
  ),
  /** Start XHTML and XML with an XML declaration. One is added anyway if the encoding needs it. */
  addXmlDecl: implying('shapes-output', boolean(false)),
  /** Add `xml:space="preserve"` to `pre`, `script`, `style` and `textarea` in XHTML and XML. */
  addXmlSpace: implying('shapes-output', boolean(false)),
  /** Declare the encoding even in a page that is all ASCII. Other pages always declare it. */
  addMetaCharset: implying('changes-markup', boolean(false)),
  /** Start with a byte-order mark. `auto` does so for UTF-16 only. */
  outputBom: choice([false, true, 'auto'], 'auto'),
  /** The line ending. */
  newline: choice(['LF', 'CRLF', 'CR'], 'LF'),
  /** Add a `meta` element that names rehype-tidy as the generator. */
  tidyMark: implying(
    'changes-markup',
    differsFromTidy(boolean(false), 'yes', 'Nothing is added to a page unasked.')
  ),
  /** Make the page as small as it can be while it looks and works the same. */
  minify: boolean(false),
  /** Leave comments out, except conditional ones, server includes, frameworks' markers and `<!--! … -->`. */
  hideComments: implying('changes-markup', boolean(false)),
  /** Write character references as numbers, never as names. */
  numericEntities: implying('respells-text', boolean(false)),
  /** Keep character references as they were written. */
  preserveEntities: boolean(false),
  /** Write every `&` as `&amp;`. Otherwise only those that could be misread. */
  quoteAmpersand: implying('respells-text', boolean(true)),
  /** Write `"` as `&quot;` and `'` as `&#39;` in text. */
  quoteMarks: implying('respells-text', boolean(false)),
  /** Write non-breaking spaces as references. */
  quoteNbsp: implying('respells-text', boolean(true)),
  /** Write the CDATA sections of XML as ordinary text. */
  escapeCdata: boolean(false),
  /** Write `</` as `<\/` in JavaScript. */
  escapeScripts: implying(
    'respells-tags',
    differsFromTidy(boolean(false), 'yes', 'HTML does not need it, and it breaks some scripts.')
  ),
  /** Keep line breaks and tabs in attribute values. Otherwise each run becomes one space. */
  literalAttributes: implying(
    'respells-tags',
    differsFromTidy(boolean(true), 'no', 'Line breaks matter in `title`, `value` and scripts.')
  ),
  /** Write tag names in upper case, in HTML. */
  uppercaseTags: implying('respells-tags', boolean(false)),
  /** Write attribute names in upper case, or with `preserve` as they were written, in HTML. */
  uppercaseAttributes: implying(
    'respells-tags',
    choice([false, true, 'preserve'], false),
    'preserve'
  ),
  /** Leave out the tags that HTML implies. */
  omitOptionalTags: implying('held-back-in-templates', boolean(false)),
  /** Write `<br />` instead of `<br>`. `auto` does so under an XHTML doctype. */
  closeVoidElements: implying('respells-tags', choice([false, true, 'auto'], 'auto')),
  /** `alpha` sorts attributes by name. */
  sortAttributes: implying('respells-tags', choice(['none', 'alpha'], 'none')),
  /** Attributes to write first, in this order. */
  priorityAttributes: implying('respells-tags', growingNames()),
  /** Write each attribute after the first on a line of its own. */
  indentAttributes: implying('respells-tags', boolean(false)),
  /** Break a start tag between its attributes where it would pass the `wrap` column. */
  wrapAttributes: implying('respells-tags', boolean(false)),
  /** Put a source map from output to input on `file.map`. */
  sourceMap: implying('shapes-output', boolean(false)),
  ...doctypeOptions,
  ...encodingOptions,
  ...indentUnitOptions,
  ...shapeOptions,
  ...tagOptions
}

export type StringifyOptions = OptionsOf<typeof stringifyOptions> &
  OptionsOf<
    typeof doctypeOptions &
      typeof encodingOptions &
      typeof indentUnitOptions &
      typeof shapeOptions &
      typeof tagOptions
  > &
  MessageOptions
export type StringifySettings = SettingsOf<typeof stringifyOptions>
