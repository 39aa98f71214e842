import {modes} from '../options/modes.js'

/** One of HTML Tidy's flags with a single dash. */
export interface Flag {
  names: string[]
  description: string
  /** The options that it stands for, as they are written in a configuration file. */
  sets?: Record<string, string>
  /** It takes a value, which goes to `option` if one is named. */
  argument?: string
  option?: string
}

const setting = (names: string, description: string, sets: Record<string, string>): Flag => ({
  names: names.split(' '),
  description,
  sets
})
const taking = (names: string, argument: string, description: string, option?: string): Flag => ({
  names: names.split(' '),
  description,
  argument,
  option
})
const asking = (names: string, description: string): Flag => ({
  names: names.split(' '),
  description
})

const encodingNames =
  'raw ascii latin0 latin1 iso2022 utf8 mac win1252 ibm858 utf16le utf16be utf16 big5 shiftjis'

export const flagGroups: Record<string, Flag[]> = {
  Modes: Object.entries(modes).flatMap(([mode, entry]) =>
    'description' in entry ? setting(mode, entry.description, {mode}) : []
  ),
  Files: [
    taking('output o', 'file', 'write the result to a file', 'output-file'),
    taking('file f', 'file', 'write the messages to a file', 'error-file'),
    taking('config', 'file', "read options from a file, in Tidy's syntax or JSON"),
    setting('modify m change update', 'write over the input files', {'write-back': 'yes'})
  ],
  Processing: [
    setting('indent i', 'indent', {indent: 'auto'}),
    taking('wrap w', 'column', 'wrap text at a column; 0 does not wrap', 'wrap'),
    setting('upper u', 'write tags in upper case', {'uppercase-tags': 'yes'}),
    setting('clean c', 'turn presentational markup into CSS', {clean: 'yes'}),
    setting('bare b', 'use plain quotes, dashes and spaces', {bare: 'yes'}),
    setting('gdoc g', 'clean up after Google Docs', {gdoc: 'yes'}),
    setting('numeric n', 'write numeric character references', {'numeric-entities': 'yes'}),
    setting('errors e', 'only report', {markup: 'no'}),
    setting('quiet q', 'leave out information and the summary', {quiet: 'yes'}),
    setting('omit', 'leave out optional tags', {'omit-optional-tags': 'yes'}),
    setting('xml', 'read XML', {'input-xml': 'yes'}),
    setting('asxml asxhtml', 'write XHTML', {'output-xhtml': 'yes'}),
    setting('ashtml', 'write HTML', {'output-html': 'yes'}),
    taking('access', 'level', 'give accessibility advice, at level 1 to 3', 'accessibility-check'),
    taking('language lang', 'code', 'the language of messages: en or fr', 'language')
  ],
  Encodings: encodingNames
    .split(' ')
    .map((name) =>
      setting(
        name === 'iso2022' ? 'iso2022 iso-2022' : name,
        `the same as --char-encoding ${name}`,
        {'char-encoding': name}
      )
    ),
  Help: [
    asking('version v', 'show the version'),
    asking('help h ?', 'show the main flags'),
    asking('help-flags', 'list these short flags'),
    asking('help-config', 'list every option'),
    taking('help-option', 'option', 'describe an option'),
    asking('help-env', 'show where configuration files are looked for'),
    asking('show-config', 'list the current settings'),
    asking('export-config', 'write the current settings as a configuration file'),
    asking('export-default-config', 'write the defaults as a configuration file'),
    asking('xml-help', 'list these flags as XML'),
    asking('xml-config xml-options-strings', 'list every option as XML'),
    asking('xml-error-strings xml-strings', 'list every message as XML')
  ]
}

export const flags: ReadonlyMap<string, Flag> = new Map(
  Object.values(flagGroups)
    .flat()
    .flatMap((flag) => flag.names.map((name) => [name, flag] as const))
)
