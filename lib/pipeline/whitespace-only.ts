// The check that a template, or a run with `formatOnly`, has changed nothing but whitespace.
import {isSpace} from '../tree/start-tag.js'
import type {Settings} from '../options/table.js'
import type {Form} from '../stringify/form.js'

/** The options that ask for more than whitespace, and are obeyed in a template too. */
const changesMarkup = [
  'office',
  'word2000',
  'gdoc',
  'bare',
  'asciiChars',
  'stripNamespaces',
  'clean',
  'logicalEmphasis',
  'allowlist',
  'hideComments',
  'formatEmbedded',
  'tidyMark',
  'addMetaCharset',
  'wrapElement',
  'outputHtml'
] as const satisfies (keyof Settings)[]

/** Whether the output has to equal the source, apart from whitespace. */
export function promisesWhitespaceOnly(settings: Settings, form: Form): boolean {
  return (
    form.keepsTags &&
    form.keepsTagSpelling &&
    form.keepsTextSpelling &&
    !form.isBodyOnly &&
    !form.isRecoded &&
    /^(?:auto|user)$/i.test(settings.doctype) &&
    !changesMarkup.some((name) => settings[name])
  )
}

/** The offset in `before` at which the texts first differ in more than whitespace. */
export function firstDifference(before: string, after: string): number | undefined {
  for (let left = 0, right = 0; ; left++, right++) {
    while (isSpace(before.charCodeAt(left))) left++
    while (isSpace(after.charCodeAt(right))) right++
    if (before[left] !== after[right]) return left
    if (left >= before.length) return undefined
  }
}
