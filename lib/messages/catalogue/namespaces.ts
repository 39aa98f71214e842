import {info} from '../types.js'

/** The namespace stripper. The allowlist and the Office cleaner take prefixes off too. */
export const namespaceRules = {
  'namespaced-element-unwrapped': info('The tag `<{tag}>` is removed; its content stays'),
  'namespaced-element-removed': info('`<{tag}>` is removed with its content'),
  'namespaced-attribute-removed': info('The attribute `{attribute}` is removed from `<{tag}>`'),
  'prefix-removed': info('`<{tag}>` is HTML or MathML with a prefix, and is now `<{expected}>`')
}
