import type {Settings} from '../options/table.js'

/** The run only reports, or shows what it would change. */
export function writesNothing({check, checkOnly, diff, markup}: Settings): boolean {
  return check || checkOnly || diff || !markup
}

/** Even what is not written may be compared with the input, measured or stored. */
export function needsOutput(settings: Settings): boolean {
  const {check, diff, minify, verify, verifyScripts, cache} = settings
  return !writesNothing(settings) || check || diff || minify || verify || verifyScripts || cache
}
