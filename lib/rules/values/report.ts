import type {Element} from 'hast'
import type {Rule} from '../../messages/types.js'
import {holdsPlaceholder} from '../../tree/template-marks.js'
import type {Context} from '../check.js'
import type {Page} from '../page.js'
import {warning} from '../texts.js'
import {valueExpectations} from './expectations.js'
import {plainFlaws, type Flaw} from './syntax.js'

/** `{a: x}` becomes `{'rule/a': x}`. */
export function finerRules<Id extends string, Name extends string>(
  id: Id,
  texts: Record<Name, Rule>
): Record<`${Id}/${Name}`, Rule> {
  const entries = Object.entries<Rule>(texts).map(([name, text]) => [`${id}/${name}`, text])
  return Object.fromEntries(entries)
}

export const valueRules = {
  'invalid-keyword': warning(
    'Unexpected value `{actual}` for `{attribute}`, expected one of: {expected}',
    'Valeur `{actual}` inattendue pour `{attribute}` ; valeurs possibles : {expected}',
    'BAD_ATTRIBUTE_VALUE'
  ),
  'invalid-attribute-value': warning(
    'Unexpected value `{actual}` for `{attribute}`, expected a value such as `{expected}`',
    'Valeur `{actual}` inattendue pour `{attribute}` ; attendu : une valeur telle que `{expected}`',
    'BAD_ATTRIBUTE_VALUE',
    'XML_ID_SYNTAX'
  ),
  'invalid-attribute-value/too-large': warning(
    'Unexpected value `{actual}` for `{attribute}`, expected at most {expected}',
    'Valeur `{actual}` inattendue pour `{attribute}` ; attendu : au plus {expected}'
  ),
  'invalid-boolean-attribute': warning(
    'Unexpected value `{actual}` for `{attribute}`, which is on whenever it is there; write it bare or leave it out',
    'Valeur `{actual}` inattendue pour `{attribute}`, actif dès qu’il est présent ; écrivez-le sans valeur ou omettez-le',
    'BAD_ATTRIBUTE_VALUE'
  ),
  'invalid-url': warning(
    'Malformed URL `{actual}` in `{attribute}`',
    'URL `{actual}` mal formée dans `{attribute}`',
    'ILLEGAL_URI_REFERENCE',
    'ILLEGAL_URI_CODEPOINT',
    'BACKSLASH_IN_URI'
  ),
  'invalid-value': warning(
    'Unexpected `{actual}` in `{attribute}`, expected {expected}',
    '`{actual}` inattendu dans `{attribute}` ; attendu : {expected}'
  ),
  ...finerRules('invalid-value', valueExpectations)
}

export function isPlainFlaw(flaw: Flaw): flaw is Flaw<keyof typeof plainFlaws> {
  return flaw.expected in plainFlaws
}

/** Reports what is wrong with a value, if anything is, unless code is to fill it in. */
export function reportFlaw(
  context: Context,
  element: Element,
  attribute: string,
  text: string,
  flaw: Flaw | undefined
): void {
  if (!flaw || holdsPlaceholder(text) || isReplacedEncoding(element, attribute, text, context.page))
    return
  const {report} = context as Context<string>
  const {expected, detail, part} = flaw
  if (isPlainFlaw(flaw))
    report(plainFlaws[flaw.expected], element, {
      attribute,
      actual: text,
      ...(detail && {expected: detail})
    })
  else
    report(`invalid-value/${expected}`, element, {
      attribute,
      actual: part || text || '""',
      detail: detail ?? ''
    })
}

function isReplacedEncoding(
  {tagName}: Element,
  attribute: string,
  text: string,
  page: Page
): boolean {
  if (tagName !== 'meta') return false
  const label = attribute === 'charset' ? text : /^text\/html;\s*charset=(\S+)$/i.exec(text)?.[1]
  return label !== undefined && page.replacesEncoding(label)
}
