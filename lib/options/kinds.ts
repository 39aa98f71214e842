/**
 * What other parts have to know of an option that is not at its default:
 *
 * - `changes-markup`: it asks for more than whitespace, and is obeyed in a template too.
 * - `held-back-in-templates`: it is never obeyed in a template, and a message says so.
 * - `shapes-output`: it only concerns the printed result, of which the mode `source` has none.
 * - `respells-tags`, `respells-text`: so these cannot be printed as they were written.
 */
export type Implication =
  'changes-markup' | 'held-back-in-templates' | 'shapes-output' | 'respells-tags' | 'respells-text'

/** How one option is checked, and what the command and the reference page say of it. */
export interface Option<Input = unknown, Value = unknown> {
  kind: 'boolean' | 'integer' | 'choice' | 'text' | 'list' | 'object' | 'function' | 'plugin'
  /** What would be valid, as the end of "expected …". */
  expected: string
  default: Value
  /** The value as plugins use it, or `undefined` when it is not valid. */
  read(value: unknown): Value | undefined
  choices?: readonly unknown[]
  /** The options of the plugin that this option switches on. */
  table?: Table
  /** HTML Tidy's default where ours differs, and why. */
  differs?: {tidy: string; reason: string}
  /** Each mention as a flag, or in a configuration file, adds to the list. */
  isRepeatable?: boolean
  /** Why the option is accepted but does nothing. */
  noEffect?: string
  /** `except` is a value other than the default for which that does not hold. */
  implies?: {implication: Implication; except?: unknown}
  /** Never set: carries the type that users may pass. */
  input?: Input
}

export type Table = Record<string, Option>

/** What users pass. The doc comments of a table's keys carry over to this type. */
export type OptionsOf<T extends Table> = {[Name in keyof T]?: T[Name]['input'] | null | undefined}

/** What plugins get: checked, and with every default filled in. */
export type SettingsOf<T extends Table> = {[Name in keyof T]: T[Name]['default']}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function boolean(fallback: boolean): Option<boolean, boolean> {
  return {
    kind: 'boolean',
    expected: '`true` or `false`',
    default: fallback,
    read: (value) => (typeof value === 'boolean' ? value : undefined)
  }
}

export function integer(fallback: number, maximum = Infinity): Option<number, number> {
  return {
    kind: 'integer',
    expected: `a whole number from 0${maximum === Infinity ? '' : ` to ${maximum}`}`,
    default: fallback,
    read: (value) =>
      typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= maximum
        ? value
        : undefined
  }
}

/** One of a few values. Where booleans are among them, Tidy's `yes` and `no` are taken too. */
export function choice<const Value extends string | boolean>(
  choices: readonly Value[],
  fallback: NoInfer<Value>
): Option<Value, Value> {
  const spellings = new Map<unknown, Value>()
  for (const value of choices) {
    spellings.set(typeof value === 'string' ? value.toLowerCase() : value, value)
    if (typeof value === 'boolean') spellings.set(value ? 'yes' : 'no', value)
  }
  return {
    kind: 'choice',
    expected: `one of ${choices.map((value) => `\`${value}\``).join(', ')}`,
    default: fallback,
    choices,
    read: (value) => spellings.get(typeof value === 'string' ? value.toLowerCase() : value)
  }
}

export function text<Fallback extends string | undefined>(
  fallback: Fallback,
  pattern = /^/,
  expected = 'a string'
): Option<string, string | Fallback> {
  return {
    kind: 'text',
    expected,
    default: fallback,
    read: (value) => (typeof value === 'string' && pattern.test(value) ? value : undefined)
  }
}

/** The names in an array, or in a string that separates them with commas or spaces. */
export function readNames(value: unknown): string[] | undefined {
  if (typeof value === 'string') return value.split(/[\s,]+/).filter(Boolean)
  return Array.isArray(value) && value.every((item) => typeof item === 'string') ? value : undefined
}

export function names(): Option<readonly string[] | string, string[]> {
  return {kind: 'list', expected: 'a list of names', default: [], read: readNames}
}

/** A list of names that each mention adds to, as in HTML Tidy. */
export function growingNames(): Option<readonly string[] | string, string[]> {
  return {...names(), isRepeatable: true}
}

/** A list of names for which "not given" means something else than "empty". */
export function optionalNames(): Option<readonly string[] | string, string[] | undefined> {
  return {...names(), default: undefined}
}

/** One text or several. Unlike a list of names, a text is never split. */
export function texts(
  expected: string,
  isValid: (text: string) => boolean
): Option<readonly string[] | string, string[]> {
  return {
    kind: 'text',
    expected,
    default: [],
    read(value) {
      const list: unknown[] = Array.isArray(value) ? value : [value]
      return list.every((item): item is string => typeof item === 'string' && isValid(item))
        ? list
        : undefined
    }
  }
}

/** Patterns for paths. In a string, commas part them, except within braces: `drafts, *.{pdf,zip}`. */
export function globs(): Option<readonly string[] | string, string[]> {
  const list = texts('globs', (glob) => glob !== '')
  const split = (given: string): string[] =>
    given
      .split(/,(?![^{]*\})/)
      .map((glob) => glob.trim())
      .filter(Boolean)
  return {
    ...list,
    isRepeatable: true,
    read: (value) => list.read(typeof value === 'string' ? split(value) : value)
  }
}

/** An object whose values all pass `readValue`. */
export function record<Input, Value = Input>(
  expected: string,
  readValue: (value: unknown) => Value | undefined
): Option<Record<string, Input>, Record<string, Value>> {
  return {
    kind: 'object',
    expected,
    default: {},
    read(value) {
      if (!isRecord(value)) return undefined
      const entries = Object.entries(value).map(([key, item]) => [key, readValue(item)] as const)
      if (entries.some(([, item]) => item === undefined)) return undefined
      return Object.fromEntries(entries) as Record<string, Value>
    }
  }
}

export function callback<Callback>(): Option<Callback, Callback | undefined> {
  return {
    kind: 'function',
    expected: 'a function',
    default: undefined,
    read: (value) => (typeof value === 'function' ? (value as Callback) : undefined)
  }
}

export function differsFromTidy<Given extends Option>(
  option: Given,
  tidy: string,
  reason: string
): Given {
  return {...option, differs: {tidy, reason}}
}

export function withoutEffect<Given extends Option>(option: Given, reason: string): Given {
  return {...option, noEffect: reason}
}

export function implying<Given extends Option>(
  implication: Implication,
  option: Given,
  except?: unknown
): Given {
  return {...option, implies: {implication, except}}
}

export function withDefault<Given extends Option>(
  option: Given,
  fallback: Given['default']
): Given {
  return {...option, default: fallback}
}

export function isDefault(option: Option, value: unknown): boolean {
  return (
    value === option.default || (Array.isArray(value) && String(value) === String(option.default))
  )
}

/** Gives a function that names the options of a table by which some settings have an implication. */
export function optionsImplying(
  implication: Implication,
  table: Table
): (settings: object) => string[] {
  const names = Object.keys(table).filter(
    (name) => table[name]?.implies?.implication === implication
  )
  return (settings) =>
    names.filter((name) => {
      const value = (settings as Record<string, unknown>)[name]
      const option = table[name] as Option
      return !isDefault(option, value) && value !== option.implies?.except
    })
}
