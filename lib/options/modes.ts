import {choice, isRecord} from './kinds.js'

interface Mode {
  /** What `--help` says of the flag that has the mode's name. The usual mode has no flag. */
  description?: string
  /** These take the place of the options' own defaults. */
  defaults: Record<string, unknown>
}

/** The jobs that a run can have. */
export const modes = {
  page: {defaults: {}},
  site: {
    description: 'tidy a built site in place, and find its dead links',
    defaults: {indent: 'auto', wrap: 100, writeBack: true, checkLinks: true, messageLimit: 0}
  },
  source: {
    description: 'mend the indentation of sources in place, in their own style',
    defaults: {formatOnly: true, repair: false, writeBack: true, includeTemplates: true}
  }
} satisfies Record<string, Mode>

export const modeOptions = {
  /**
   * Sets the defaults for a job: `page` for single documents, `site` for a build's output, `source`
   * for files that people edit.
   */
  mode: choice(Object.keys(modes) as (keyof typeof modes)[], 'page')
}

/** Adds the defaults of the mode, where no option is given. What is not valid is left for the check. */
export function withModeDefaults<Options>(options: Options): Options {
  const mode = isRecord(options) && modeOptions.mode.read(options.mode)
  if (!mode) return options
  const merged: Record<string, unknown> = {...options, mode}
  // Naming a place for the result says that the input is to stay.
  if (merged.outputFile) merged.writeBack ??= false
  if (merged.minify === true) merged.indent ??= false
  for (const [name, value] of Object.entries(modes[mode].defaults)) merged[name] ??= value
  return merged as Options
}
