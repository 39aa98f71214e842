import fs from 'node:fs'
import {escapeUTF8 as xml} from 'entities/escape'
import {unknownOption} from '../config/builder.js'
import {namedOptions, type NamedOption} from '../config/names.js'
import {expectedText, valueToText} from '../config/values.js'
import {commandPhrases} from '../messages/catalogue/command.js'
import {phrase} from '../messages/command-text.js'
import {isRecord} from '../options/kinds.js'
import {withModeDefaults} from '../options/modes.js'
import type {Options} from '../options/table.js'
import {wholeRulebook} from '../rules/rulebook.js'
import {UsageError} from '../site/errors.js'
import {defaultConfigPaths} from './config-files.js'
import {flagGroups, type Flag} from './flags.js'
import {usage} from './usage.js'

/** The build writes this beside the command, from package.json and the options' doc comments. */
interface About {
  version: string
  descriptions: Record<string, string>
}

const allOptions = [...namedOptions.values()].sort((left, right) =>
  left.flag.localeCompare(right.flag)
)

/** The answer to a flag such as `-help`. */
export function answer(question: string, argument: string | undefined, options: Options): string {
  const about = JSON.parse(fs.readFileSync(new URL('about.json', import.meta.url), 'utf8')) as About
  const lines = (list: string[]): string => `${list.join('\n')}\n`
  const xmlList = (root: string, items: string[]): string =>
    lines([
      '<?xml version="1.0"?>',
      `<${root} version="${about.version}">`,
      ...items.map((item) => `  ${item}`),
      `</${root}>`
    ])

  switch (question) {
    case 'version':
      return `rehype-tidy ${about.version}\n`
    case 'help-flags':
      return lines(shortFlags())
    case 'help-config':
      return lines(allOptions.map(({flag, option}) => `${flag.padEnd(32)}${expectedText(option)}`))
    case 'help-option':
      return lines(describe(argument ?? '', about))
    case 'help-env':
      return lines([
        'These are read in turn, before the flags. $HTML_TIDY takes the place of ~/.tidyrc.',
        ...defaultConfigPaths().map(
          (file) => `  ${file}${fs.existsSync(file) ? '' : ' (not there)'}`
        )
      ])
    case 'show-config':
      return lines(
        allOptions.map((named) =>
          `${named.flag.padEnd(32)}${currentText(named, withModeDefaults(options))}`.trimEnd()
        )
      )
    case 'export-config':
    case 'export-default-config':
      return lines(exportConfig(question === 'export-config' ? withModeDefaults(options) : {}))
    case 'xml-help':
      return xmlList(
        'cmdline',
        Object.entries(flagGroups).flatMap(([group, list]) =>
          list.map((flag) => flagAsXml(group, flag))
        )
      )
    case 'xml-config':
      return xmlList(
        'config',
        allOptions.map((named) => optionAsXml(named, about))
      )
    case 'xml-error-strings':
      return xmlList(
        'error_strings',
        [
          ...Object.entries(wholeRulebook.rules).map(([id, {text}]) => [id, text] as const),
          ...Object.entries(commandPhrases)
        ].map(
          ([id, text]) =>
            `<error_string><name>${id}</name><string>${xml(text)}</string></error_string>`
        )
      )
    default:
      return usage
  }
}

function spellings({names, argument, sets}: Flag): string[] {
  const dashes = sets?.mode ? '--' : '-'
  return names.slice(0, 2).map((name) => `${dashes}${name}${argument ? ` <${argument}>` : ''}`)
}

/** HTML Tidy's flags, by group. */
function shortFlags(): string[] {
  return Object.entries(flagGroups).flatMap(([group, list]) => [
    group,
    ...(group === 'Encodings'
      ? [`  ${list.flatMap(spellings).join(' ')}`]
      : list.map((flag) => `  ${spellings(flag).join(', ').padEnd(36)}${flag.description}`))
  ])
}

function describe(name: string, about: About): string[] {
  const named = namedOptions.get(name.replace(/^--?/, ''))
  if (!named) {
    const problem = unknownOption(name)
    const hasAdvice = problem.id === 'did-you-mean'
    throw new UsageError(hasAdvice ? problem : phrase('see-help', {problem, flag: '-help-config'}))
  }
  const {flag, option} = named
  return [
    `--${flag}`,
    '',
    about.descriptions[flag] ?? '',
    ...(option.noEffect ? [`It has no effect. ${option.noEffect}`] : []),
    '',
    `Values:  ${expectedText(option)}`,
    `Default: ${valueToText(option.default) || 'none'}`,
    ...(option.differs
      ? [`HTML Tidy's default is ${option.differs.tidy}. ${option.differs.reason}`]
      : [])
  ]
}

function givenValue({path: [outer, inner]}: NamedOption, options: Options): unknown {
  const value = (options as Record<string, unknown>)[outer]
  return inner ? (isRecord(value) ? value[inner] : undefined) : value
}

function currentText(named: NamedOption, options: Options): string {
  const value = givenValue(named, options) ?? named.option.default
  return valueToText(named.option.kind === 'plugin' ? Boolean(value) : value)
}

/** Naming a plugin's option switches the plugin on, so only those that were given are written. */
function exportConfig(options: Options): string[] {
  return allOptions
    .filter(
      (named) =>
        givenValue(named, options) !== undefined ||
        (!named.path[1] && !named.option.noEffect && named.flag !== 'input-xml')
    )
    .map((named) => `${named.flag}: ${currentText(named, options)}`.trimEnd())
}

function flagAsXml(group: string, flag: Flag): string {
  const names = spellings(flag).map((name) => `<name>${xml(name)}</name>`)
  return `<option class="${group.toLowerCase()}">${names.join('')}<description>${xml(flag.description)}</description></option>`
}

function optionAsXml({flag, option}: NamedOption, about: About): string {
  const fields = {
    name: flag,
    type: option.kind,
    default: valueToText(option.default),
    example: expectedText(option),
    description: about.descriptions[flag] ?? ''
  }
  return `<option>${Object.entries(fields)
    .map(([tag, text]) => `<${tag}>${xml(text)}</${tag}>`)
    .join('')}</option>`
}
