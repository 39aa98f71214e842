// The check that a template, or a run with `formatOnly`, has changed nothing but whitespace.
import {optionsImplying} from '../options/kinds.js'
import {isSpace} from '../tree/start-tag.js'
import {type Settings, optionTable} from '../options/table.js'
import type {Form} from '../stringify/form.js'

const changingMarkup = optionsImplying('changes-markup', optionTable)

/** Whether the output has to equal the source, apart from whitespace. */
export function promisesWhitespaceOnly(settings: Settings, form: Form): boolean {
  return (
    form.keepsTags &&
    form.keepsTagSpelling &&
    form.keepsTextSpelling &&
    !form.isBodyOnly &&
    !form.isRecoded &&
    /^(?:auto|user)$/i.test(settings.doctype) &&
    changingMarkup(settings).length === 0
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
