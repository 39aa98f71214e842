import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {readConfig, type ConfigNote} from '../config/read.js'
import type {Options} from '../options/table.js'
import {reasonOf, UsageError} from '../site/usage-error.js'

/** A remark on the settings, rather than on a page. */
export interface Notice extends ConfigNote {
  file?: string
}

interface Configured {
  options: Options
  notices: Notice[]
}

/** The files that are read unasked, in order: `$HTML_TIDY` or else `~/.tidyrc`, then `./.tidyrc`. */
export function defaultConfigPaths(): string[] {
  return [
    ...new Set(
      [process.env.HTML_TIDY || path.join(os.homedir(), '.tidyrc'), '.tidyrc'].map((file) =>
        path.resolve(file)
      )
    )
  ]
}

export function readDefaultConfigs(): Configured {
  let result: Configured = {options: {}, notices: []}
  for (const file of defaultConfigPaths()) {
    const isAskedFor =
      Boolean(process.env.HTML_TIDY) && file === path.resolve(process.env.HTML_TIDY ?? '')
    if (!isAskedFor && !fs.existsSync(file)) continue
    const {options, notices} = readConfigFile(file, result.options)
    result = {options, notices: [...result.notices, ...notices]}
  }
  return result
}

export function readConfigFile(file: string, base: Options): Configured {
  try {
    const {options, notes} = readConfig(fs.readFileSync(file), base)
    return {options, notices: notes.map((note) => ({...note, file}))}
  } catch (error) {
    throw new UsageError(`Cannot read the configuration \`${file}\`: ${reasonOf(error)}`)
  }
}
