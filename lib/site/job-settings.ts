import {spell} from '../messages/command-text.js'
import {resolveSettings, type Options} from '../options/table.js'
import {partialOptions} from '../pipeline/built-files.js'
import type {Setup} from '../plugins/passes.js'
import {causeOf} from './errors.js'
import type {Layout} from './layout.js'
import {keepingAllMessages} from './messages.js'
import {sheetReaderFor} from './sheets.js'

/** What all jobs of a run have in common. The options include the defaults of their mode. */
export type JobOptions = Options & {layout?: Layout}

/** What makes the settings of two files differ. */
interface Variant {
  root: string
  isPartial: boolean
  inputXml: boolean
}

interface JobSettings {
  settings: Setup
  /** Takes the address of each sheet and script that is asked for. Each file puts its own set here. */
  asked: Set<string> | undefined
}

const byRun = new WeakMap<JobOptions, Map<string, JobSettings>>()

/** Made once for all files alike, as a copy of so many options costs as much as a small page. */
export async function settingsFor(options: JobOptions, variant: Variant): Promise<JobSettings> {
  const known = byRun.get(options) ?? new Map<string, JobSettings>()
  const key = `${variant.isPartial} ${variant.inputXml} ${variant.root}`
  const found = known.get(key) ?? (await createSettings(options, variant))
  byRun.set(options, known.set(key, found))
  return found
}

async function createSettings(
  {layout = {}, ...options}: JobOptions,
  {root, isPartial, inputXml}: Variant
): Promise<JobSettings> {
  const reader = sheetReaderFor(root, layout)
  const settings: Setup = resolveSettings({
    ...options,
    ...keepingAllMessages(options),
    inputXml,
    readScript: (src, page) => {
      if (options.mode !== 'site') return options.readScript?.(src, page)
      made.asked?.add(src)
      return options.readScript?.(src, page) ?? reader.readScript(src, page)
    },
    readStyleSheet: (href, page) => {
      made.asked?.add(href)
      try {
        return options.readStyleSheet?.(href, page) ?? reader.read(href, page)
      } catch (cause) {
        throw new Error(spell(causeOf(cause), options), {cause})
      }
    }
  } satisfies Options)
  const made: JobSettings = {settings, asked: undefined}
  if (isPartial) {
    Object.assign(settings, partialOptions)
    settings.styleSheets = [...settings.styleSheets, ...(await reader.forPartials())]
  }
  const {needsCleaners} = await import('../plugins/passes.js')
  if (needsCleaners(settings)) settings.cleaners = await import('../plugins/cleaners.js')
  return made
}
