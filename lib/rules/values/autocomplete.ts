import {tokensOf} from '../../standard/attributes.js'
import {nameSet} from '../../standard/elements.js'
import {relation} from '../../standard/name-tables.js'
import {type Syntax} from './syntax.js'

// https://html.spec.whatwg.org/#autofill-detail-tokens

const fields = nameSet(`
  name honorific-prefix given-name additional-name family-name honorific-suffix nickname username
  new-password current-password one-time-code organization-title organization street-address
  address-line1 address-line2 address-line3 address-level1 address-level2 address-level3
  address-level4 country country-name postal-code cc-name cc-given-name cc-additional-name
  cc-family-name cc-number cc-exp cc-exp-month cc-exp-year cc-csc cc-type transaction-currency
  transaction-amount language bday bday-day bday-month bday-year sex url photo`)

const contactFields = nameSet(`
  tel tel-country-code tel-national tel-area-code tel-local tel-local-prefix tel-local-suffix
  tel-extension email impp`)

const contactKinds = nameSet('home work mobile fax pager')

export const autocomplete: Syntax = (text) => {
  const tokens = tokensOf(text.toLowerCase())
  if (/^(?:on|off)$/.test(tokens.join(' '))) return undefined
  let index = 0
  if (tokens[index]?.startsWith('section-')) index++
  if (tokens[index] === 'shipping' || tokens[index] === 'billing') index++
  const isContact = contactKinds.has(tokens[index] ?? '')
  if (isContact) index++
  const field = tokens[index++] ?? ''
  if (!contactFields.has(field) && (isContact || !fields.has(field)))
    return {part: field, expected: isContact ? 'contact-field' : 'autofill-field'}
  if (tokens[index] === 'webauthn') index++
  return index < tokens.length ? {part: tokens[index], expected: 'autofill-order'} : undefined
}

/** The fields that a type of `input` can be filled from. Plain text suits them all. */
export const fieldsOfType = relation({
  date: 'bday',
  email: 'email username',
  month: 'cc-exp',
  number: 'bday-day bday-month bday-year cc-exp-month cc-exp-year transaction-amount',
  password: 'current-password new-password one-time-code',
  tel: 'tel',
  url: 'url photo impp'
})

/** The field that a valid value names. Nothing for `on` and `off`. */
export function fieldOf(text: string): string | undefined {
  return tokensOf(text).find((token) => fields.has(token) || contactFields.has(token))
}
