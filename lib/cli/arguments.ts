import {existsSync} from 'node:fs'
import {OptionsBuilder, type Remark} from '../config/builder.js'
import {namedOptions, retiredOptions} from '../config/names.js'
import {presetsOf, readBoolean} from '../config/values.js'
import {likelySpelling} from '../messages/spelling.js'
import type {Options} from '../options/table.js'
import {readConfigFile, type Notice} from './config-files.js'
import {flags, type Flag} from './flags.js'
import {UsageError} from '../site/usage-error.js'

export interface Invocation {
  options: Options
  /** Files, folders and globs. `-` is standard input. */
  inputs: string[]
  notices: Notice[]
  /** A flag that asks for help instead of work, by its first name. */
  question?: {name: string; argument?: string}
}

/** Reads the command line on top of the settings so far. A later word wins over an earlier one. */
export function readArguments(
  argv: readonly string[],
  start: Pick<Invocation, 'options' | 'notices'>
): Invocation {
  const words = argv.toReversed()
  const inputs: string[] = []
  const notices = [...start.notices]
  let builder = new OptionsBuilder(start.options)
  let question: Invocation['question']

  function set(name: string, value: string): void {
    const remark: Remark | undefined = builder.set(name, value)
    // Tidy speaks more languages than we do, which is no reason to stop a script.
    if (remark && name === 'language')
      notices.push({
        severity: 'info',
        reason: `There are no messages in \`${value}\`; English is used`
      })
    else if (remark?.severity === 'warning') throw new UsageError(remark.reason)
    else if (remark) notices.push(remark)
  }

  function need(word: string, what: string): string {
    const value = words.pop()
    if (value === undefined) throw new UsageError(`Missing ${what} after \`${word}\``)
    return value
  }

  function applyFlag(flag: Flag, word: string, attached?: string): void {
    const [name = ''] = flag.names
    const isNumber = name === 'wrap' || name === 'access'
    let argument = attached
    if (flag.argument && argument === undefined) {
      argument =
        isNumber && !/^\d+$/.test(words.at(-1) ?? '') ? '0' : need(word, `a ${flag.argument}`)
    }
    if (flag.sets) for (const [option, value] of Object.entries(flag.sets)) set(option, value)
    else if (flag.option) set(flag.option, argument ?? '')
    else if (name !== 'config') question ??= {name, argument}
    else {
      const config = readConfigFile(argument ?? '', builder.options)
      builder = new OptionsBuilder(config.options)
      notices.push(...config.notices)
    }
  }

  /** Tidy wants a value after every option. A switch may also stand alone, before a file. */
  function valueAfter(word: string, name: string): string {
    const option = namedOptions.get(name)?.option
    if (!option || option.read(true) === undefined) return need(word, 'a value')
    const next = words.at(-1) ?? ''
    const isValue =
      readBoolean(next) !== undefined ||
      (option.kind === 'choice' && option.read(next) !== undefined) ||
      presetsOf(option).includes(next) ||
      next.startsWith('{')
    // What is neither a flag nor looks like a path is a misspelt value.
    return isValue || (/^[a-z]+$/i.test(next) && !existsSync(next)) ? need(word, 'a value') : 'yes'
  }

  for (let word = words.pop(); word !== undefined; word = words.pop()) {
    if (word === '--') {
      inputs.push(...words.splice(0).reverse())
      continue
    }
    const [, dashes, given = '', attached] = /^(--?)([^=]+)(?:=([^]*))?$/.exec(word) ?? []
    const name = given.toLowerCase()
    const flag = flags.get(name)
    const isOption = dashes === '--' && (namedOptions.has(name) || retiredOptions.has(name))
    if (!dashes) inputs.push(word)
    else if (isOption) set(name, attached ?? valueAfter(word, name))
    else if (flag) applyFlag(flag, word, attached)
    else if (
      dashes === '--' &&
      namedOptions.get(name.replace(/^no-/, ''))?.option.read(false) === false
    )
      set(name.slice(3), 'no')
    else if (dashes === '-' && /^[imucbgneq]*[wof]?$/.test(given)) {
      for (const letter of given) applyFlag(flags.get(letter) as Flag, `-${letter}`)
    } else throw new UsageError(describeUnknown(dashes + given, name))
  }
  return {options: builder.options, inputs, notices, question}
}

function describeUnknown(word: string, name: string): string {
  const spellings = new Map([
    ...[...flags.keys()].map((other) => [other, `-${other}`] as const),
    ...[...namedOptions.keys()].map(
      (other) =>
        [other, flags.has(other) && !word.startsWith('--') ? `-${other}` : `--${other}`] as const
    )
  ])
  const likely = spellings.get(likelySpelling(name, spellings.keys()) ?? '')
  return `Unknown flag \`${word}\`, ${likely ? `did you mean \`${likely}\`?` : 'see `rehype-tidy -help`'}`
}
