import {nameSet} from '../../standard/elements.js'
import type {Syntax} from './syntax.js'
import * as registry from '../../standard/language-subtags.js'

// https://www.rfc-editor.org/rfc/rfc5646#section-2.1

const grammar = new RegExp(
  String.raw`^(?:([a-z]{2,3})(-[a-z]{3})?((?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?` +
    String.raw`(?:-[a-z\d]{5,8}|-\d[a-z\d]{3})*)(?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*` +
    String.raw`(?:-x(?:-[a-z\d]{1,8})+)?|x(?:-[a-z\d]{1,8})+)$`
)
const forPrivateUse = /^(?:qa[ab][a-z]|aa|q[m-z]|x[a-z]|zz)$/

function unpack(): {thirdLetters: Map<string, string>; others: ReadonlySet<string>} {
  const groups = [...nameSet(registry.languages)]
  return {
    thirdLetters: new Map(groups.map((group) => [group.slice(0, 2), group.slice(2)])),
    others: nameSet(registry.extendedLanguages + registry.subtags + registry.wholeTags)
  }
}

let tables: ReturnType<typeof unpack> | undefined

export const languageTag: Syntax = (text) => {
  // Most pages are spared the unpacking.
  if (/^(?:en(?:-US|-GB)?)?$/.test(text)) return undefined
  const {thirdLetters, others} = (tables ??= unpack())
  const tag = text.toLowerCase()
  if (tag.includes('-') && others.has(tag)) return undefined
  const match = grammar.exec(tag)
  if (!match) return {expected: 'language'}
  const [, language, extension, rest = ''] = match
  if (!language) return undefined
  const isKnown =
    thirdLetters.get(language.slice(0, 2))?.includes(language[2] ?? '.') ||
    /^q[a-t][a-z]$/.test(language)
  if (!isKnown) return {part: language, expected: 'language'}
  if (extension && !others.has(language + extension))
    return {part: language + extension, expected: 'language'}
  const part = rest.split('-').find((one) => one && !others.has(one) && !forPrivateUse.test(one))
  return part ? {part, expected: 'language'} : undefined
}
