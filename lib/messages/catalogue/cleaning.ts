import {info, warning} from '../types.js'

/** The namespace stripper, the allowlist and the conversion to CSS. */
export const cleaningRules = {
  'namespaced-element-unwrapped': info('The tag `<{tag}>` is removed; its content stays'),
  'namespaced-element-removed': info('`<{tag}>` is removed with its content'),
  'namespaced-attribute-removed': info('The attribute `{attribute}` is removed from `<{tag}>`'),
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
  'presentational-element': info(
    '`<{tag}>` is replaced by CSS',
    'USING_FONT',
    'USING_NOBR',
    'REPLACING_ELEMENT'
  ),
  'presentational-attribute': info(
    'The attribute `{attribute}` of `<{tag}>` is replaced by CSS',
    'USING_BODY'
  ),
  'presentational-ignored': info(
    'The attribute `{attribute}` of `<{tag}>` has no effect in browsers, and is removed'
  ),
  'presentational-ignored-element': info('`<{tag}>` has no effect in browsers, and is removed'),
  'presentational-kept': warning(
    '`{actual}` is left as it is, because the selector `{selector}` would match differently without it'
  ),
  'presentational-needs-sheet': warning(
    '`{actual}` is left as it is, because a `style` attribute cannot do the same; use the output `classes`'
  ),
  'font-size-doubt': warning(
    'Without the source, `size="{actual}"` may have been `size="+{actual}"`; it is read as {actual}'
  ),
  'logical-emphasis': info('`<{tag}>` is now `<{expected}>`')
}
