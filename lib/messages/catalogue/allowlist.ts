import {info} from '../types.js'

export const allowlistRules = {
  'disallowed-element-unwrapped': info('`<{tag}>` is not allowed; its content stays'),
  'disallowed-element-removed': info('`<{tag}>` is not allowed, and is removed with its content'),
  'disallowed-element-renamed': info('`<{tag}>` is not allowed, and is now `<{expected}>`'),
  'hidden-element-removed': info(
    '`<{tag}>` is hidden by markup that is not allowed; it is removed with its content, which would otherwise show'
  ),
  'disallowed-attribute': info('The attribute `{attribute}` is not allowed on `<{tag}>`'),
  'disallowed-url': info('The URL `{actual}` in `{attribute}` has a protocol that is not allowed'),
  'disallowed-class': info('The class `{actual}` is not allowed'),
  'disallowed-style': info('The style `{actual}` is not allowed'),
  'disallowed-code': info('The code `{actual}` is not allowed, and is removed'),
  'required-attribute-set': info('`<{tag}>` is only allowed with `{name}`, which is now set'),
  'id-prefixed': info(
    '`{actual}` in `{attribute}` is now `{expected}`, so that it replaces no global'
  ),
  'text-normalized': info('The text is changed as `{option}` asks'),
  'disallowed-element-escaped': info('`<{tag}>` is not allowed, and is shown as text'),
  'markup-read-as-text': info('`{actual}` is taken for text, and not for markup'),
  'unclosed-element-ended': info(
    '`<{tag}>` has no end tag; it is ended at once, so that what follows it stays'
  ),
  'lazy-picture-loaded': info(
    'The picture was to be loaded by a script; its `src` is now `{actual}`'
  ),
  'color-removed': info(
    'The colour `{actual}` of `<{tag}>` is removed, as the text could not be read without the colour that went with it'
  ),
  'presentational-restored': info(
    'The list would drop the CSS for `<{tag}>`, so its own markup is put back'
  )
}
