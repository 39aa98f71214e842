import {levelsFromOptions} from '../messages/levels.js'
import {likelySpelling} from '../messages/spelling.js'
import {isRecord} from '../options/kinds.js'
import {optionTable, type Options} from '../options/table.js'
import {resolveOptions} from '../options/resolve.js'
import {namedOptions, retiredOptions, toFlag} from './names.js'
import {expectedText, valueFromText} from './values.js'

/** Something to tell the user about one setting. A warning means that it was not taken. */
export interface Remark {
  severity: 'info' | 'warning'
  reason: string
}

/** As in HTML Tidy, each mention of these adds to the list. */
const growingLists = /^(?:mute|new-\w+-tags|priority-attributes)$/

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
  set(name: string, given: unknown): Remark | undefined {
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
    if (growingLists.test(flag) && Array.isArray(current) && Array.isArray(value))
      value = [...current, ...value]
    if (inner) value = {[inner]: value}
    // A plugin's options may come one by one, before or after the plugin is switched on.
    if (option.kind === 'plugin' || inner) {
      if (isRecord(current) && value !== false)
        value = value === true ? current : isRecord(value) ? {...current, ...value} : value
    }

    try {
      levelsFromOptions(resolveOptions(optionTable, {[outer]: value}))
    } catch (error) {
      if (given === '') return undefined
      const {message} = error as Error
      const isOwn =
        typeof given === 'string' &&
        message.startsWith('Unexpected value') &&
        !given.startsWith('{')
      return {
        severity: 'warning',
        reason: isOwn
          ? `Unexpected value \`${given}\` for option \`${flag}\`, expected ${expectedText(option)}`
          : message
      }
    }
    // Tidy exports an option that is not set as an empty value.
    if (given !== '' || flag === 'allowlist-id-prefix') this.values[outer] = value
    return option.noEffect
      ? {severity: 'info', reason: `The option \`${flag}\` has no effect. ${option.noEffect}`}
      : undefined
  }
}

function describeUnknown(flag: string): Remark {
  if (retiredOptions.has(flag)) {
    const successor = retiredOptions.get(flag)
    const advice = successor ? `; use \`${successor}\`` : ''
    return {
      severity: 'info',
      reason: `The option \`${flag}\` has no effect, since HTML Tidy has retired it${advice}`
    }
  }
  const likely = likelySpelling(flag, namedOptions.keys())
  return {
    severity: 'warning',
    reason: `Unknown option \`${flag}\`${likely ? `, did you mean \`${likely}\`?` : ''}`
  }
}
