import {reason, warning} from './texts.js'

/** The rules that checks in several files report. Any other stands beside its check. */
export const commonRules = {
  'misplaced-element': warning(
    '`<{tag}>` is not allowed in `<{parent}>`',
    '`<{tag}>` n’est pas autorisé dans `<{parent}>`',
    'TAG_NOT_ALLOWED_IN',
    'ILLEGAL_NESTING'
  ),
  'missing-parent': warning(
    'Unexpected `<{tag}>` outside `<{expected}>`',
    '`<{tag}>` inattendu hors de `<{expected}>`',
    'TAG_NOT_ALLOWED_IN',
    'MISSING_STARTTAG'
  ),
  'missing-attribute': warning(
    'Missing attribute `{expected}` on `<{tag}>`',
    'Attribut `{expected}` manquant sur `<{tag}>`',
    'MISSING_ATTRIBUTE',
    'MISSING_IMAGEMAP'
  ),
  'not-in-doctype': warning(
    '`{actual}` is not in the version of HTML that the doctype names',
    '`{actual}` n’existe pas dans la version de HTML que désigne le doctype',
    'ELEMENT_VERS_MISMATCH_ERROR',
    'ELEMENT_VERS_MISMATCH_WARN',
    'MISMATCHED_ATTRIBUTE_ERROR'
  ),
  'invalid-content': warning('`<{tag}>` {reason}', '`<{tag}>` {reason}'),
  'attribute-conflict': warning(
    'Unexpected `{attribute}` on `<{tag}>`: {reason}',
    '`{attribute}` inattendu sur `<{tag}>` : {reason}'
  ),
  'attribute-conflict/needs': reason('it needs {detail}', 'il exige {detail}'),
  'attribute-conflict/excludes': reason(
    'it cannot be used with {detail}',
    'il est incompatible avec {detail}'
  ),
  'attribute-conflict/not-inside': reason(
    'it is not allowed inside `<{detail}>`',
    'il n’est pas permis dans `<{detail}>`'
  ),
  'wrong-reference': warning(
    '`{attribute}` names `{actual}`, but {reason}',
    '`{attribute}` désigne `{actual}`, mais {reason}'
  ),
  'misused-aria': warning('Unexpected {markup}: {reason}', '{markup} inattendu : {reason}'),
  'misused-aria/no-role': reason(
    'this element cannot be given another role here',
    'cet élément ne peut pas recevoir d’autre rôle ici'
  ),
  'misused-aria/cannot-be-named': reason(
    'it has no role that can be named; give it one, or use text',
    'il n’a pas de rôle pouvant être nommé ; donnez-lui-en un, ou utilisez du texte'
  )
}
