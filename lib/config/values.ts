import {readNames, type Option} from '../options/kinds.js'
import type {NamedOption} from './names.js'

export function readBoolean(text: string): boolean | undefined {
  if (/^(?:y|yes|t|true|on|1)$/i.test(text)) return true
  return /^(?:n|no|f|false|off|0)$/i.test(text) ? false : undefined
}

/** A value as the library takes it, from its spelling in Tidy's syntax. It is not checked yet. */
export function valueFromText({flag, option}: NamedOption, text: string): unknown {
  if (flag === 'language') return /^[a-z]*/i.exec(text)?.[0]
  if (flag === 'wrap' && text === 'none') return 0
  if (/^\{[^]*\}$/.test(text) && option.kind !== 'boolean' && !flag.endsWith('alt-text'))
    return parseJson(text)
  switch (option.kind) {
    case 'boolean':
    case 'choice':
      return readBoolean(text) ?? text
    case 'integer':
      // Tidy exports levels with their names, as in `1 (Priority 1 Checks)`.
      return /^\d+(?:\s*\(.*\))?$/.test(text) ? Number.parseInt(text, 10) : text
    case 'plugin':
      return readBoolean(text) ?? (presetsOf(option).includes(text) ? {preset: text} : text)
    case 'list':
      return readNames(text)
    case 'object':
      return Object.fromEntries(
        text.split(',').map((pair) => pair.split('=', 2).map((part) => part.trim()))
      )
    default:
      return text
  }
}

export function presetsOf(option: Option): readonly unknown[] {
  return option.table?.preset?.choices ?? []
}

/** The spelling that `valueFromText` reads back. */
export function valueToText(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  if (Array.isArray(value)) return value.flat().join(', ')
  if (typeof value !== 'object' || value === null) return String(value ?? '')
  return Object.keys(value).length === 0 ? '' : JSON.stringify(value)
}

/** What would be valid, in Tidy's spelling. */
export function expectedText(option: Option): string {
  if (option.kind === 'plugin') return ['yes', 'no', ...presetsOf(option)].join(', ')
  if (option.kind === 'boolean') return 'yes, no'
  return option.choices?.map(valueToText).join(', ') ?? option.expected
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}
