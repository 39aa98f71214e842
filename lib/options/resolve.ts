import {likelySpelling} from '../messages/spelling.js'
import {adviceFor} from './habits.js'
import {isRecord, type Option, type OptionsOf, type SettingsOf, type Table} from './kinds.js'

/** Checks options against their table and fills in the defaults. Throws on the first bad one. */
export function resolveOptions<T extends Table>(
  table: T,
  options: unknown,
  path = ''
): SettingsOf<T> {
  const given = options ?? {}
  if (!isRecord(given)) {
    throw new TypeError(`Unexpected options \`${show(given)}\`, expected an object`)
  }
  const settings = {...defaultsOf(table)}
  for (const [name, value] of Object.entries(given)) {
    const option = Object.hasOwn(table, name) ? table[name] : undefined
    if (!option)
      throw new TypeError(
        `Unknown option \`${path}${name}\`, ${adviceFor(name, value, table) ?? likelyName(path, name, Object.keys(table))}`
      )
    if (value === undefined || value === null) continue
    settings[name] = option.read(value)
    if (settings[name] === undefined) {
      const advice = adviceFor(name, value, table)
      throw new TypeError(
        `Unexpected value \`${show(value)}\` for option \`${path}${name}\`, expected ${option.expected}${advice ? `; ${advice}` : ''}`
      )
    }
  }
  return settings as SettingsOf<T>
}

const defaults = new WeakMap<Table, Record<string, unknown>>()

function defaultsOf(table: Table): Record<string, unknown> {
  const known =
    defaults.get(table) ??
    Object.fromEntries(Object.entries(table).map(([name, option]) => [name, option.default]))
  defaults.set(table, known)
  return known
}

export type PluginOption<T extends Table> = Option<boolean | OptionsOf<T>, SettingsOf<T> | false>

/** An option that switches a plugin on: `true`, or that plugin's own options. */
export function plugin<T extends Table>(name: string, table: T): PluginOption<T> {
  return {
    kind: 'plugin',
    expected: '`true`, `false` or an object of options',
    default: false,
    table,
    read(value) {
      if (value === false) return false
      if (value !== true && !isRecord(value)) return undefined
      return resolveOptions(table, value === true ? {} : value, `${name}.`)
    }
  }
}

function likelyName(path: string, name: string, known: string[]): string {
  const likely = likelySpelling(name, known)
  return likely ? `did you mean \`${path}${likely}\`?` : `expected one of ${known.join(', ')}`
}

function show(value: unknown): string {
  const text =
    typeof value === 'object' || typeof value === 'string' ? JSON.stringify(value) : String(value)
  return text.length > 200 ? `${text.slice(0, 200)}…` : text
}
