import {boolean, choice, differsFromTidy, growingNames, implying, integer, text} from './kinds.js'

/** Tags that HTML does not have. The parser, the repairer, the indenter and the printer ask. */
export const tagOptions = {
  /** How custom elements are laid out. */
  customTags: differsFromTidy(
    choice([false, true, 'blocklevel', 'empty', 'inline', 'pre'], 'inline'),
    'no',
    'Custom elements are valid HTML, and inline unless CSS says otherwise.'
  ),
  /** Tags to treat as known blocks. */
  newBlocklevelTags: growingNames(),
  /** Tags to treat as known and empty: they have no content and no end tag. */
  newEmptyTags: growingNames(),
  /** Tags to treat as known and inline. */
  newInlineTags: growingNames(),
  /** Tags to treat as known and preformatted: whitespace in them is left alone. */
  newPreTags: growingNames()
}

/** What kind of output is wanted. More than one stage has to know. */
export const shapeOptions = {
  /** Write only the content of the body. `auto` does so when the input has no `<body>` tag. */
  showBodyOnly: /* @__PURE__ */ implying(
    'shapes-output',
    /* @__PURE__ */ choice([false, true, 'auto'], false)
  ),
  /** Change whitespace only: add and remove no tag, and repair nothing. */
  formatOnly: /* @__PURE__ */ boolean(false)
}

// Marked as pure, so that the lite plugins do without it.
export const doctypeOptions = {
  /**
   * `auto` keeps the page's doctype and adds HTML's where there is none. `html5`, `strict`,
   * `loose` (or `transitional`) and a public identifier replace it; `omit` removes it.
   */
  doctype: /* @__PURE__ */ implying(
    'shapes-output',
    /* @__PURE__ */ text(
      'auto',
      /^(?:auto|html5|strict|loose|transitional|omit|user|"?[^"<>]*\/\/[^"<>]*"?)$/i,
      '`auto`, `html5`, `strict`, `loose`, `omit`, or a public identifier such as `-//ACME//DTD HTML 1//EN`'
    )
  )
}

export const indentUnitOptions = {
  /** Spaces for each level of indentation. */
  indentSpaces: integer(2, 64),
  /** Indent with one tab for each level. */
  indentWithTabs: boolean(false),
  /** The width of a tab, in columns. */
  tabSize: integer(8, 64),
  /** The column to wrap text at. 0 does not wrap. */
  wrap: integer(68)
}
