import {TextDecoder} from '@exodus/bytes/encoding-lite.js'
import {phrase, spell} from '../messages/command-text.js'
import {isRecord} from '../options/kinds.js'
import type {Options} from '../options/table.js'
import {OptionsBuilder, type SettingNote} from './builder.js'
import {namedOptions} from './names.js'

export interface ConfigNote {
  severity: 'info' | 'warning'
  reason: string
  /** Not known for JSON. */
  line?: number
}

export interface Config {
  /** Ready for `tidy()` and `rehypeTidy`. */
  options: Options
  /** Settings that were not taken or may be misread (warnings), or that have no effect (information). */
  notes: ConfigNote[]
}

/**
 * Reads a configuration file in HTML Tidy's syntax, or in JSON, on top of `base`. Like HTML Tidy,
 * it goes on after a bad setting. It throws only on JSON that cannot be parsed.
 *
 * @param input
 *   The text or the bytes of the file.
 * @param base
 *   Options that hold unless the file sets them.
 * @example
 *   tidy(page, readConfig('indent: auto\nwrap: 80').options)
 */
export function readConfig(input: string | Uint8Array, base: Options = {}): Config {
  const builder = new OptionsBuilder(base)
  const notes = applyConfig(input, builder).map(({problem, ...note}) => ({
    ...note,
    reason: spell(problem, builder.options)
  }))
  return {options: builder.options, notes}
}

/** Gives a file's settings to a builder. */
export function applyConfig(input: string | Uint8Array, builder: OptionsBuilder): SettingNote[] {
  const decoded = typeof input === 'string' ? {text: input, isGuess: false} : decodeConfig(input)
  const text = decoded.text.replace(/^\uFEFF/, '')
  const notes: SettingNote[] = []
  const settings = /^\s*\{/.test(text) ? jsonSettings(text, builder.options) : tidySettings(text)
  for (const {name, value, line} of settings) {
    const note: SettingNote | undefined =
      value === undefined
        ? {severity: 'warning', problem: phrase('not-a-setting', {actual: name.slice(0, 60)})}
        : builder.set(name, value)
    if (note) notes.push({...note, line})
    if (decoded.isGuess && /[^\0-\x7F]/.test(JSON.stringify(value ?? '')))
      notes.push({severity: 'warning', problem: phrase('setting-not-utf8', {option: name}), line})
  }
  return notes
}

interface Setting {
  name: string
  value: unknown
  line?: number
}

function jsonSettings(text: string, options: Options): Setting[] {
  try {
    const parsed: unknown = JSON.parse(text)
    return Object.entries(isRecord(parsed) ? parsed : {}).map(([name, value]) => ({name, value}))
  } catch (cause) {
    const problem = phrase('bad-json', {cause: (cause as Error).message})
    throw new SyntaxError(spell(problem, options), {cause})
  }
}

/** `name: value` lines. One that starts with whitespace continues the value above it. */
function tidySettings(text: string): Setting[] {
  const settings: {name: string; value: string | undefined; line: number}[] = []
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const content = line.trim()
    if (content === '' || /^(?:#|\/\/)/.test(content)) continue
    const last = settings.at(-1)
    const [, name = content, value] = /^([\w-]+)\s*:(.*)$/s.exec(content) ?? []
    // An indented `name: value` is a setting; `o:p` in a list of tags is not.
    const continues = /^\s/.test(line) && !/^[a-z][\w-]+\s*:\s/i.test(content)
    if (continues && last?.value !== undefined)
      last.value += ` ${withoutComment(last.name, content)}`
    else settings.push({name, value: value && withoutComment(name, value), line: index + 1})
  }
  return settings.map((setting) => ({
    ...setting,
    value: setting.value?.trim().replace(/^(["'])(.*)\1$/s, '$2')
  }))
}

/** `wrap: 80 # columns`. In a text or a list, `#` may belong to the value: `pre, #log`. */
function withoutComment(name: string, value: string): string {
  const quoted = /^\s*("[^"]*"|'[^']*')\s*(?:#|\/\/)/.exec(value)?.[1]
  if (quoted) return quoted
  const flag = name.toLowerCase()
  if (flag === 'alt-text' || /^\s*["'{[]/.test(value)) return value
  const mayHoldMark = /^(?:text|list)$/.test(namedOptions.get(flag)?.option.kind ?? '')
  const comment = mayHoldMark ? /\s(?:#(?!\S)|\/\/)/ : /#|\/\//
  return value.split(comment, 1)[0] ?? value
}

function decodeConfig(bytes: Uint8Array): {text: string; isGuess: boolean} {
  // These four need none of the large tables, which would slow the start of every run.
  const decode = (encoding: string): string => new TextDecoder(encoding).decode(bytes)
  const [first, second] = bytes
  if (first === 0xff && second === 0xfe) return {text: decode('utf-16le'), isGuess: false}
  if (first === 0xfe && second === 0xff) return {text: decode('utf-16be'), isGuess: false}
  const text = decode('utf-8')
  const isGuess = text.includes('\uFFFD')
  return {text: isGuess ? decode('windows-1252') : text, isGuess}
}
