// https://www.w3.org/TR/xml/#NT-Name, without the colon. They are for patterns with the `u` flag.
export const nameStartCharacters =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}'
export const nameCharacters = `\\u0300-\\u036F${nameStartCharacters}.0-9\\xB7\\u203F\\u2040\\-`
export const xmlName = `[:${nameStartCharacters}][${nameCharacters}:]*`

const wholeName = new RegExp(`^${xmlName}$`, 'u')

export function isXmlName(text: string): boolean {
  return wholeName.test(text)
}

/** https://www.w3.org/TR/xml/#NT-Char */
export function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 9 || code === 10 || code === 13
  return code < 0xd800 || (code >= 0xe000 && code < 0xfffe) || (code > 0xffff && code <= 0x10ffff)
}

/** The general entities that a doctype declares, each with its text unless it is in another file. */
export function declaredEntities(doctype: string): Map<string, string | undefined> {
  const entities = new Map<string, string | undefined>()
  const declaration = /<!--[^]*?(?:-->|$)|<!ENTITY\s+([^\s%]+)\s*(?:"([^"]*)"|'([^']*)')?/g
  for (const [, name, double, single] of doctype.matchAll(declaration)) {
    if (name && !entities.has(name)) entities.set(name, double ?? single)
  }
  return entities
}
