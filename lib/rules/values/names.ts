import {tokensOf} from '../../standard/attributes.js'
import {nameSet} from '../../standard/elements.js'
import {distinctTokens, firstFlaw, matching, oneOf, type Syntax} from './syntax.js'

// Values that name a type, a permission, a command or the like.

const token = "[\\w!#$%&'*+.^`|~-]+"
const quoted = String.raw`"(?:[^"\\]|\\[^])*"`

/** https://mimesniff.spec.whatwg.org/#valid-mime-type */
export const mimeType = matching(
  new RegExp(String.raw`^${token}/${token}(?:\s*;\s*${token}=(?:${token}|${quoted}))*$`),
  'mime-type'
)

export const acceptedFiles: Syntax = (text) =>
  firstFlaw(
    text.split(',').map((item) => item.trim()),
    (item) =>
      /^\../.test(item) || !mimeType(item)
        ? undefined
        : {expected: 'such-as', detail: '.pdf, image/png, image/*'}
  )

/** https://w3c.github.io/webappsec-subresource-integrity/#the-integrity-attribute */
export const integrity: Syntax = (text) =>
  firstFlaw(tokensOf(text), matching(/^sha(?:256|384|512)-[\w+/-]+={0,2}(?:\?.*)?$/, 'hash'))

const sandboxFlags = distinctTokens(
  matching(
    new RegExp(
      `^allow-(?:downloads|forms|modals|orientation-lock|pointer-lock|popups|presentation|scripts|` +
        `popups-to-escape-sandbox|same-origin|storage-access-by-user-activation|` +
        `top-navigation(?:-by-user-activation|-to-custom-protocols)?)$`
    ),
    'such-as',
    'allow-scripts, allow-forms, allow-same-origin'
  )
)

export const sandbox: Syntax = (text) => {
  const flags = tokensOf(text.toLowerCase())
  const [wide, narrow] = ['allow-top-navigation', 'allow-top-navigation-by-user-activation']
  return flags.includes(wide) && flags.includes(narrow)
    ? {part: narrow, expected: 'not-with-word', detail: wide}
    : sandboxFlags(text.toLowerCase())
}

const builtInCommand = oneOf(
  'show-modal close request-close show-popover hide-popover toggle-popover --…'
)

export const command: Syntax = (text) => (text.startsWith('--') ? undefined : builtInCommand(text))

/** SVG and MathML had these names before custom elements came. */
export const reservedNames = nameSet(`
  annotation-xml color-profile font-face font-face-format font-face-name font-face-src
  font-face-uri missing-glyph`)

/** https://html.spec.whatwg.org/#valid-custom-element-name */
export const customElementName: Syntax = (text) =>
  /^[a-z][^\sA-Z/>\0]*$/.test(text) && text.includes('-') && !reservedNames.has(text)
    ? undefined
    : {expected: 'custom-name'}

const onlyOnLink = 'dns-prefetch expect manifest modulepreload preconnect preload stylesheet'
const notOnLink = 'nofollow noopener noreferrer opener'

/** Anyone may coin a link type, so only the standard's own are held to their elements. */
export function linkTypes(tagName: string): Syntax {
  const barred = nameSet(tagName === 'link' ? notOnLink : onlyOnLink)
  const syntax = distinctTokens((type) =>
    barred.has(type) ? {expected: 'link-type', detail: tagName} : undefined
  )
  return (text) => syntax(text.toLowerCase())
}

const label = String.raw`[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?`

/** https://html.spec.whatwg.org/#valid-e-mail-address */
export const emailAddress = matching(
  new RegExp(`^[\\w.!#$%&'*+/=?^\`{|}~-]+@${label}(?:\\.${label})*$`, 'i'),
  'such-as',
  'name@example.com'
)
