import type {Text} from 'hast'
import {documentParts} from '../../../tree/document.js'
import {walk} from '../../../tree/walk.js'
import type {State} from '../state.js'
import {createMark, hasMark, type Format, type Mark} from './format.js'

/** The commoner languages that are not written in Latin letters. */
const otherScripts =
  /^(?:am|ar|be|bg|bn|el|fa|gu|he|hi|hy|ja|ka|km|kn|ko|mk|ml|mr|ru|ta|te|th|uk|ur|yi|zh)\b/

/** `start-server.sh` is one word. In scripts without spaces, two characters count as one. */
const wordPattern =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{1,2}|\p{L}(?:[-_./\\:]*(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{M}\d])*/gu

/** The language of most of the prose, and the words that the document has in it. */
export interface MainLanguage {
  primary: string | undefined
  words: ReadonlySet<string>
}

/**
 * Finds the language of most of the prose, and states it once, on `html`. Word writes the language
 * of the author's installation on the body, and the real one on every run.
 */
export function settleMainLanguage(state: State): MainLanguage {
  const amounts = countWords(state)
  const [main] = [...amounts.values()].sort((left, right) => right.count - left.count)
  const {html} = documentParts(state.page)
  const stated = html?.properties.lang ? String(html.properties.lang) : undefined
  const primary = primaryOf(
    stated && (state.tree !== state.page || !main?.tag) ? stated : main?.tag
  )
  if (html && main?.tag && primaryOf(stated) !== primary) html.properties.lang = main.tag
  return {primary, words: amounts.get(primary)?.words ?? new Set()}
}

interface Amount {
  tag: string | undefined
  count: number
  words: Set<string>
}

function countWords({tree, formats}: State): Map<string | undefined, Amount> {
  const amounts = new Map<string | undefined, Amount>()
  walk(tree, (node) => {
    const format = formats.get(node)
    if (node.type !== 'text' || !format || isCode(format) || !hasWord(node)) return
    const tag = languageOf(node, format)
    const amount = amounts.get(primaryOf(tag)) ?? {tag, count: 0, words: new Set()}
    for (const word of wordsIn(node)) {
      amount.count++
      amount.words.add(word)
    }
    amounts.set(primaryOf(tag), amount)
  })
  return amounts
}

/** A change of region, or of the keyboard for a digit or a single letter, carries no meaning. */
export function languageMark(text: Text, format: Format, main: MainLanguage): Mark | undefined {
  const lang = languageOf(text, format)
  if (!lang || primaryOf(lang) === main.primary || isCode(format) || !hasWord(text))
    return undefined
  // Words that all occur in the main language too were only typed on another keyboard.
  if (wordsIn(text).every((word) => main.words.has(word))) return undefined
  return createMark('span', {lang}, 'language')
}

function isCode(format: Format): boolean {
  return format.isPreformatted === true || hasMark(format, 'code')
}

function wordsIn({value}: Text): string[] {
  return value.toLowerCase().match(wordPattern) ?? []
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
