/**
 * The pieces that the validation's messages are built from, so that one id can cover many faults.
 * `{}` is a gap for markup or a number.
 */
export const phrases = {
  // What a value should have been.
  'absolute-url': 'a whole URL, such as `https://example.com/`',
  'at-least': 'at least {}',
  'at-most': 'at most {}',
  'autofill-field': 'the name of a field, such as `email`, `postal-code` or `current-password`',
  'autofill-order': 'the name of the field to come last, as in `section-a billing work email`',
  'contact-field': 'a way to make contact, such as `tel` or `email`',
  'control-name': 'a name that is neither empty nor `isindex`',
  'custom-name':
    'the name of a custom element: in lower case and with a hyphen, such as `fancy-button`',
  'data-url': 'a type, a comma and the data, as in `data:text/plain,hello`',
  'date-form': 'a value written like {}',
  exactly: '`{}`',
  'frame-name': 'a name that is not empty and does not start with `_`',
  hash: '`sha256-`, `sha384-` or `sha512-` and a hash in base64',
  'http-url': 'a URL of `http` or `https`',
  'integer-up-to': 'a whole number from 0 to {}',
  language: 'a registered language tag, such as `ja`, `en-GB` or `zh-Hant`',
  length: 'a length such as `50vw` or `300px`; no percentage, and not below zero',
  'link-type': 'a link type that `<{}>` may have',
  'media-feature': 'a media feature, as in `(min-width: 40em)`',
  'media-query': 'a media query, such as `screen and (min-width: 40em)`',
  'mime-type': 'a MIME type, such as `image/png` or `text/html; charset=utf-8`',
  'no-repeats': 'each word only once',
  'not-with-word': 'either that or `{}`',
  number: 'a number, such as `3` or `-0.5`',
  'one-character': 'single characters, with spaces between them',
  'one-line': 'text without line breaks',
  'one-of': 'one of: {}',
  'positive-number': 'a number above zero',
  'real-date': 'a day or week that the calendar has',
  'same-as': 'the same value as in `{}`',
  sizes: 'sizes that each have a condition, but for the last: `(max-width: 40em) 100vw, 50vw`',
  srcset: 'URLs with one comma between them, such as `a.png 1x, b.png 2x`',
  'srcset-distinct': 'a different width or density for each picture',
  'srcset-one-kind': 'a width such as `640w` for every picture, or for none',
  'such-as': 'a value such as: {}',
  text: 'some text',
  url: 'a URL that is not empty',
  'url-escape': '`{}` in its place',
  'url-host': 'a host such as `example.com`, `192.0.2.1` or `[2001:db8::1]`',
  'url-port': 'a port from 0 to 65535',
  'url-slashes': 'a URL that starts with `{}://`',
  'url-without-login': 'a URL without a user name or password',

  // What the JSON in a script should have been.
  'folder-address': 'an address that ends in `/`, as its key does',
  json: 'valid JSON',
  'json-array': 'an array with at least one item',
  'json-key': 'a key that is not empty',
  'json-object': 'an object',
  'json-one-key': 'an object with exactly one of: {}',
  'json-some-key': 'an object with at least one of: {}',
  'json-string': 'a string that is not empty',
  'module-address': 'a whole URL, or a path that starts with `/`, `./` or `../`',

  // Why an attribute does not fit.
  'auto-needs-lazy': '`auto` needs `loading="lazy"` on the `<img>`',
  excludes: 'it cannot be used with {}',
  'head-only': 'a link of the type `{}` belongs in the head',
  needs: 'it needs {}',
  'needs-link': 'it needs an `<a href>` around the picture',
  'needs-prompt': 'it needs a first option with an empty `value`, which stands for no choice',
  'needs-widths': 'it needs a width such as `640w` for each picture in `{}`',
  'not-inside': 'it is not allowed inside `<{}>`',
  'one-autofocus': 'an earlier element of this page or dialog has it already',
  'one-default': 'an earlier track of this kind has it already',
  'one-selected': 'an earlier option has it, and the `<select>` lacks `multiple`',
  'widths-need': 'widths such as `640w` need `{}` too',

  // What is wrong with an element or its content. These follow its name.
  'always-chosen':
    'is always chosen, so the pictures after it never are; give it a `media` or a `type`',
  'base-too-late': 'has to come before any `<link>` or `<script>`',
  'child-missing': 'is incomplete; expected {}',
  'child-out-of-place': 'cannot have {} at this place',
  'empty-option': 'needs text or a `label`',
  'encoding-too-late': 'has to give the encoding within the first 1024 bytes',
  expected: '; expected {}',
  'no-content': 'has to be empty; browsers never show its content',
  'one-encoding': 'gives the encoding a second time; keep only one',
  'only-one': 'is one too many: a page may show only one `{}`',
  'reserved-name': 'has a name that is reserved for SVG or MathML',
  'second-control': 'is the second control in its `<label>`; give each its own',
  'some-text': 'text',
  'unreadable-time': 'needs `datetime`, as its content is not written like `2031-05-17` or `09:30`',

  // What is wrong with the grid of a table.
  'cell-too-tall': 'reaches below its group of rows; `rowspan` can be at most {}',
  'cells-overlap': 'overlaps a cell from a row above, in column {}',
  'empty-column': 'makes column {}, in which no cell starts; lower its span',
  'empty-row': 'has no cell of its own; add one, or remove the row',
  'row-too-wide': 'reaches past column {}, the last that `<colgroup>` declares',

  // Why a reference leads nowhere.
  'no-map': 'no `<map>` has that name',
  'other-control': 'that is not the id of the `<{}>` inside the label',
  'wrong-target': 'that element is of the wrong kind; expected {}',

  // Why ARIA does not fit.
  'cannot-be-named': 'it has no role that can be named; give it one, or use text',
  contradicts: 'it contradicts `{}`',
  'hides-control': 'it hides the control inside the label',
  'hides-page': 'it hides the whole page',
  'lost-in-role': 'inside the role `{}`, screen readers take it for plain text',
  'native-state': '`{}` gives that state already',
  'needs-context': 'it has to be inside one of these roles: {}',
  'needs-panel': 'a selected tab needs an element with `role="tabpanel"`',
  'needs-role': 'it needs one of these roles: {}',
  'no-role': 'this element cannot be given another role here',
  'no-states': 'this element takes no `aria-*` attributes',
  'only-state': 'this element takes only `{}`',
  'other-roles': 'this element takes only these roles here: {}',
  'parent-takes': 'its parent holds only these roles: {}',
  'role-needs': 'on this element it needs `{}`'
}

export type Phrase = keyof typeof phrases
