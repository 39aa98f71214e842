import type {Option, Table} from '../options/kinds.js'
import {optionTable} from '../options/table.js'

/** An option as the command and configuration files name it. */
export interface NamedOption {
  /** `show-body-only`, or `allowlist-tags` for a plugin's option. */
  flag: string
  /** `['showBodyOnly']`, or `['allowlist', 'tags']`. */
  path: [string, string?]
  option: Option
}

export function toFlag(name: string): string {
  return name.replace(/[A-Z]|(?<=[a-z])\d/g, '-$&').toLowerCase()
}

/** Every option, also those that take a function. */
export function listOptions(): NamedOption[] {
  return Object.entries(optionTable as Table).flatMap(([name, option]): NamedOption[] => [
    {flag: toFlag(name), path: [name], option},
    ...Object.entries(option.table ?? {}).map(([inner, own]): NamedOption => ({
      flag: `${toFlag(name)}-${toFlag(inner)}`,
      path: [name, inner],
      option: own
    }))
  ])
}

/** Every option that can be written as text, by flag. */
export const namedOptions: ReadonlyMap<string, NamedOption> = /* @__PURE__ */ new Map(
  /* @__PURE__ */ listOptions().flatMap((named) =>
    named.option.kind === 'function' ? [] : [[named.flag, named] as const]
  )
)

/** Options that HTML Tidy once had, with what took their place. */
export const retiredOptions: ReadonlyMap<string, string | undefined> = new Map([
  ['hide-endtags', 'omit-optional-tags'],
  ['drop-font-tags', 'clean'],
  ['doctype-mode', 'doctype'],
  ['add-xml-pi', 'add-xml-decl'],
  ['gnu-emacs-file', undefined],
  ['slide-style', undefined],
  ['split', undefined],
  ['burst-slides', undefined]
])
