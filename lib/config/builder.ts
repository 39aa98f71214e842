import {phrase, type Phrase, type Text} from '../messages/command-text.js'
import {likelySpelling} from '../messages/spelling.js'
import {isRecord} from '../options/kinds.js'
import {resolveSettings, type Options} from '../options/table.js'
import {namedOptions, retiredOptions, toFlag} from './names.js'
import {expectedText, valueFromText} from './values.js'

/** Something to tell the user about one setting. A warning means that it was not taken. */
export interface SettingNote {
  severity: 'info' | 'warning'
  problem: Text
  /** Its line in a configuration file. Not known for JSON. */
  line?: number
}

/** Gathers options from flags and files. A later setting wins. */
export class OptionsBuilder {
  private readonly values: Record<string, unknown> = {}

  constructor(base: Options = {}) {
    Object.assign(this.values, base)
  }

  get options(): Options {
    return this.values as Options
  }

  /** Takes a setting by its flag or its library name. A string is read as Tidy's syntax spells it. */
  set(name: string, given: unknown): SettingNote | undefined {
    const flag =
      [name.toLowerCase(), toFlag(name)].find((spelling) => namedOptions.has(spelling)) ??
      name.toLowerCase()
    const named = namedOptions.get(flag)
    if (!named) return describeUnknown(flag)
    const {
      option,
      path: [outer, inner]
    } = named
    if (given === '' && option.kind !== 'text') return undefined

    let value = typeof given === 'string' ? valueFromText(named, given) : given
    const current = this.values[outer]
    if (option.isRepeatable) value = option.read(value) ?? value
    if (option.isRepeatable && Array.isArray(current) && Array.isArray(value))
      value = [...current, ...value]
    if (inner) value = {[inner]: value}
    // A plugin's options may come one by one, before or after the plugin is switched on.
    if (option.kind === 'plugin' || inner) {
      if (isRecord(current) && value !== false)
        value = value === true ? current : isRecord(value) ? {...current, ...value} : value
    }

    try {
      resolveSettings({[outer]: value})
    } catch (error) {
      if (given === '') return undefined
      const {message} = error as Error
      // The library names the values in JavaScript's spelling, and a text is in Tidy's.
      const isBadText =
        typeof given === 'string' &&
        message.startsWith('Unexpected value') &&
        !given.startsWith('{')
      return {
        severity: 'warning',
        problem: isBadText
          ? phrase('bad-value', {actual: given, option: flag, expected: expectedText(option)})
          : message
      }
    }
    // Tidy exports an option that is not set as an empty value.
    if (given !== '' || flag === 'allowlist-id-prefix') this.values[outer] = value
    return option.noEffect
      ? {
          severity: 'info',
          problem: phrase('option-without-effect', {option: flag, cause: option.noEffect})
        }
      : undefined
  }
}

function describeUnknown(option: string): SettingNote {
  if (!retiredOptions.has(option)) return {severity: 'warning', problem: unknownOption(option)}
  const expected = retiredOptions.get(option)
  return {
    severity: 'info',
    problem: expected
      ? phrase('option-replaced', {option, expected})
      : phrase('option-retired', {option})
  }
}

export function unknownOption(actual: string): Phrase {
  const problem = phrase('unknown-option', {actual})
  const expected = likelySpelling(actual, namedOptions.keys())
  return expected ? phrase('did-you-mean', {problem, expected}) : problem
}
