import {info, warning} from '../types.js'

/** The conversion to CSS. */
export const presentationalRules = {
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
  'presentational-beside-code': info(
    '`<{tag}>` is left as it is, because code may give it a `style`, a class or attributes that the CSS would have to fit'
  ),
  'logical-emphasis': info('`<{tag}>` is now `<{expected}>`')
}
