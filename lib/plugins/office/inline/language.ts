import type {Text} from 'hast'
import {documentParts} from '../../../html/document.js'
import {walk} from '../../../html/walk.js'
import type {State} from '../state.js'
import {createMark, type Format, type Mark} from './format.js'

/** The commoner languages that are not written in Latin letters. */
const otherScripts =
  /^(?:am|ar|be|bg|bn|el|fa|gu|he|hi|hy|ja|ka|km|kn|ko|mk|ml|mr|ru|ta|te|th|uk|ur|yi|zh)\b/

/**
 * Finds the language of most of the text, and states it once, on `html`. Word writes the language
 * of the author's installation on the body, and the real one on every run.
 */
export function settleMainLanguage({tree, page, formats}: State): string | undefined {
  const amounts = new Map<string | undefined, {tag?: string; length: number}>()
  walk(tree, (node) => {
    if (node.type !== 'text' || !formats.has(node) || !hasWord(node)) return
    const tag = languageOf(node, formats.get(node))
    const amount = amounts.get(primaryOf(tag)) ?? {tag, length: 0}
    amount.length += node.value.length
    amounts.set(primaryOf(tag), amount)
  })
  const [main] = [...amounts.values()].sort((left, right) => right.length - left.length)
  const {html} = documentParts(page)
  const stated = html?.properties.lang ? String(html.properties.lang) : undefined
  if (stated && (tree !== page || !main?.tag)) return primaryOf(stated)
  if (html && main?.tag && primaryOf(stated) !== primaryOf(main.tag))
    html.properties.lang = main.tag
  return primaryOf(main?.tag)
}

/** A change of region, or of the keyboard for a digit or a single letter, carries no meaning. */
export function languageMark(
  text: Text,
  format: Format,
  main: string | undefined
): Mark | undefined {
  const lang = languageOf(text, format)
  if (!lang || primaryOf(lang) === main || !hasWord(text)) return undefined
  return createMark('span', {lang}, 'language')
}

function hasWord({value}: Text): boolean {
  return /\p{L}{2}|\p{Ideographic}/u.test(value)
}

/** In its usual spelling: `en-GB` for `EN-GB`. Word's `X-NONE` is no language. */
function languageOf({value}: Text, format: Format | undefined): string | undefined {
  const [, primary, rest = ''] = /^([a-z]{2,3})(-.+)?$/i.exec(format?.language ?? '') ?? []
  if (!primary) return undefined
  const tag = primary.toLowerCase() + (rest.length === 3 ? rest.toUpperCase() : rest)
  // Word's tag follows the keyboard, so English is often said to be Russian or Chinese.
  return otherScripts.test(tag) && !/(?!\p{Script=Latin})\p{L}/u.test(value) ? undefined : tag
}

function primaryOf(tag: string | undefined): string | undefined {
  return tag?.split('-')[0]?.toLowerCase()
}
