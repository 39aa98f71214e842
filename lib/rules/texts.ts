import type {Rule} from '../messages/types.js'

// A text says what was found, then what was expected. The French is model-translated.

/** `tidy` are HTML Tidy's keys for the same fault. */
export function warning(text: string, french: string, ...tidy: string[]): Rule {
  return {severity: 'warning', text, french, tidy}
}

export function info(text: string, french: string, ...tidy: string[]): Rule {
  return {severity: 'info', text, french, tidy}
}

/** For a finer id, such as `invalid-content/only-one`: what fills `{reason}` in `invalid-content`. */
export function reason(text: string, french: string): Rule {
  return {severity: 'warning', text, french, fills: 'reason'}
}

/** The same, for `{expected}`. */
export function expectation(text: string, french: string): Rule {
  return {severity: 'warning', text, french, fills: 'expected'}
}

/** Names as a list for a message: `` `<dt>`, `<dd>` ``. */
export function tagList(names: Iterable<string>): string {
  return [...names].map((name) => `\`<${name}>\``).join(', ')
}

/** As many of some words as fit in a message. */
export function shortList(words: Iterable<string>): string {
  const all = [...words]
  const shown = all.filter((_, index) => all.slice(0, index + 1).join(', ').length <= 52)
  return shown.join(', ') + (shown.length < all.length ? ', …' : '')
}
