import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type {OptionsBuilder} from '../config/builder.js'
import {applyConfig} from '../config/read.js'
import {phrase} from '../messages/command-text.js'
import {causeOf, UsageError} from '../site/errors.js'
import type {PlacedNote} from '../site/report/index.js'

/** The files that are read unasked, if they exist, in order. */
export function defaultConfigPaths(): string[] {
  const files = ['/etc/tidy.conf', process.env.HTML_TIDY || '~/.tidyrc', '.tidyrc']
  return [...new Set(files.map((file) => path.resolve(expandHome(file))))]
}

/** No shell has read a path that comes from a variable, an editor's setting or `--config=~/x`. */
function expandHome(file: string): string {
  return file.replace(/^~(?=$|[/\\])/, () => os.homedir())
}

export function applyDefaultConfigs(builder: OptionsBuilder): PlacedNote[] {
  return defaultConfigPaths()
    .filter((file) => fs.existsSync(file))
    .flatMap((file) => applyConfigFile(file, builder))
}

export function applyConfigFile(file: string, builder: OptionsBuilder): PlacedNote[] {
  try {
    return applyConfig(fs.readFileSync(expandHome(file)), builder).map((note) => ({...note, file}))
  } catch (error) {
    throw new UsageError(phrase('unreadable-configuration', {file, cause: causeOf(error)}))
  }
}
