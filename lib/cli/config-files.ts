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

/** The files that are read unasked, if they exist, in order. */
export function defaultConfigPaths(): string[] {
  const files = ['/etc/tidy.conf', process.env.HTML_TIDY || '~/.tidyrc', '.tidyrc']
  return [...new Set(files.map((file) => path.resolve(expandHome(file))))]
}

/** No shell has read a path that comes from a variable, an editor's setting or `--config=~/x`. */
function expandHome(file: string): string {
  return file.replace(/^~(?=$|[/\\])/, () => os.homedir())
}

export function readDefaultConfigs(): Configured {
  let result: Configured = {options: {}, notices: []}
  for (const file of defaultConfigPaths()) {
    if (!fs.existsSync(file)) continue
    const {options, notices} = readConfigFile(file, result.options)
    result = {options, notices: [...result.notices, ...notices]}
  }
  return result
}

export function readConfigFile(file: string, base: Options): Configured {
  try {
    const {options, notes} = readConfig(fs.readFileSync(expandHome(file)), base)
    return {options, notices: notes.map((note) => ({...note, file}))}
  } catch (error) {
    throw new UsageError(`Cannot read the configuration \`${file}\`: ${reasonOf(error)}`)
  }
}
