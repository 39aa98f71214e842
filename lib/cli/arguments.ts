import {existsSync} from 'node:fs'
import type {OptionsBuilder} from '../config/builder.js'
import {namedOptions, retiredOptions} from '../config/names.js'
import {presetsOf, readBoolean} from '../config/values.js'
import {phrase, type Phrase} from '../messages/command-text.js'
import {likelySpelling} from '../messages/spelling.js'
import {UsageError} from '../site/errors.js'
import type {PlacedNote} from '../site/report/index.js'
import {applyConfigFile} from './config-files.js'
import {flags, type Flag} from './flags.js'

export interface Invocation {
  /** Files, folders and globs. `-` is standard input. */
  names: string[]
  notes: PlacedNote[]
  /** A flag that asks for help instead of work, by its first name. */
  question?: {name: string; argument?: string}
}

/** Reads the command line, and gives its settings to the builder. A later word wins over an earlier one. */
export function readArguments(argv: readonly string[], builder: OptionsBuilder): Invocation {
  const words = argv.toReversed()
  const names: string[] = []
  const notes: PlacedNote[] = []
  let question: Invocation['question']

  function set(name: string, value: string): void {
    const note = builder.set(name, value)
    // Tidy speaks more languages than we do, which is no reason to stop a script.
    if (note && name === 'language')
      notes.push({severity: 'info', problem: phrase('unknown-language', {actual: value})})
    else if (note?.severity === 'warning') throw new UsageError(note.problem)
    else if (note) notes.push(note)
  }

  function takeValue(flag: string): string {
    const value = words.pop()
    if (value === undefined) throw new UsageError(phrase('missing-value', {flag}))
    return value
  }

  /** As in Tidy, the number after `-wrap` and `-access` may be left out. */
  function takeNumber(flag: string): string {
    const next = words.at(-1) ?? ''
    if (next === 'none' && !existsSync(next)) words.pop()
    return /^\d+$/.test(next) ? takeValue(flag) : '0'
  }

  function applyFlag(flag: Flag, word: string, attached?: string): void {
    const [name = ''] = flag.names
    const take = name === 'wrap' || name === 'access' ? takeNumber : takeValue
    const argument = attached ?? (flag.argument && take(word))
    if (flag.sets) for (const [option, value] of Object.entries(flag.sets)) set(option, value)
    else if (flag.option) set(flag.option, argument ?? '')
    else if (name === 'config') notes.push(...applyConfigFile(argument ?? '', builder))
    else question ??= {name, argument}
  }

  /** Tidy wants a value after every option. A switch may also stand alone, before a file. */
  function valueAfter(word: string, name: string): string {
    const option = namedOptions.get(name)?.option
    if (!option || option.read(true) === undefined) return takeValue(word)
    const next = words.at(-1) ?? ''
    const isValue =
      readBoolean(next) !== undefined ||
      (option.kind === 'choice' && option.read(next) !== undefined) ||
      presetsOf(option).includes(next) ||
      next.startsWith('{')
    // What is neither a flag nor looks like a path is a misspelt value.
    return isValue || (/^[a-z]+$/i.test(next) && !existsSync(next)) ? takeValue(word) : 'yes'
  }

  for (let word = words.pop(); word !== undefined; word = words.pop()) {
    if (word === '--') {
      names.push(...words.splice(0).reverse())
      continue
    }
    const [, dashes, given = '', attached] = /^(--?)([^=]+)(?:=([^]*))?$/.exec(word) ?? []
    const name = given.toLowerCase()
    const flag = flags.get(name)
    const isOption = dashes === '--' && (namedOptions.has(name) || retiredOptions.has(name))
    if (!dashes) names.push(word)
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
  return {names, notes, question}
}

function describeUnknown(word: string, name: string): Phrase {
  const spellings = new Map([
    ...[...flags.keys()].map((other) => [other, `-${other}`] as const),
    ...[...namedOptions.keys()].map(
      (other) =>
        [other, flags.has(other) && !word.startsWith('--') ? `-${other}` : `--${other}`] as const
    )
  ])
  const problem = phrase('unknown-flag', {actual: word})
  const expected = spellings.get(likelySpelling(name, spellings.keys()) ?? '')
  return expected
    ? phrase('did-you-mean', {problem, expected})
    : phrase('see-help', {problem, flag: '-help'})
}
