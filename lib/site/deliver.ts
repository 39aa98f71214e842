import path from 'node:path'
import {phrase, type Text} from '../messages/command-text.js'
import type {Settings} from '../options/table.js'
import {causeOf, UsageError} from './errors.js'
import type {Input} from './inputs.js'
import type {Outcome} from './job.js'
import type {Finding} from './messages.js'
import {identityOf, statOf} from './paths.js'
import {writeFile, writeToDescriptor} from './write.js'
import {writesNothing} from './purpose.js'

/** Refuses a run that would write one file over another, or whose site is not there. */
export function checkDestinations(
  inputs: readonly Input[],
  {errorFile, outputFile, outputDir, writeBack, siteRoot}: Settings
): void {
  if (siteRoot !== undefined && !statOf(siteRoot)?.isDirectory())
    throw new UsageError(phrase('root-not-a-folder', {folder: siteRoot}))
  if (outputFile !== undefined && inputs.length > 1 && !writeBack)
    throw new UsageError(phrase('one-output-file', {count: inputs.length, file: outputFile}))
  if (errorFile !== undefined && inputs.some((input) => isNameOf(errorFile, input)))
    throw new UsageError(
      phrase('unwritable-report', {file: errorFile, cause: phrase('is-an-input')})
    )
  const taken = new Map<string, string>()
  for (const {path: second = '-', relative: file} of outputDir === undefined ? [] : inputs) {
    const first = taken.get(file)
    if (first !== undefined) throw new UsageError(phrase('same-destination', {first, second, file}))
    taken.set(file, second)
  }
}

/** Writes a result where the settings say. Gives what there is to report about that, if anything. */
export async function deliver(
  input: Input,
  {output, original, messages, isChanged, sourceMap}: Outcome,
  settings: Settings
): Promise<Finding | undefined> {
  const {backup, check, diff, forceOutput, keepTime, outputDir, outputFile, writeBack} = settings
  if (!output) return undefined
  if (diff && isChanged && original) {
    const {diffOf} = await import('./diff.js')
    await writeToDescriptor(1, diffOf(input.path ?? 'stdin', original, output))
  }
  if (check && isChanged) return {id: 'would-change'}
  if (writesNothing(settings)) return undefined
  if (!forceOutput && messages.some(({severity}) => severity === 'error')) return undefined

  const file =
    outputDir === undefined
      ? ((writeBack ? input.path : undefined) ?? outputFile)
      : path.join(outputDir, input.relative)
  if (file === undefined) return void (await writeToDescriptor(1, output))

  const refuse = (cause: Text): Finding => ({id: 'unwritable-file', args: {file, cause}})
  // A build's output can be made again.
  const waitsForDisk = settings.mode !== 'site'
  const inPlace =
    original && isNameOf(file, input) ? {original, keepTime, backup, waitsForDisk} : undefined
  if (inPlace && !isChanged) return undefined
  const losesBytes =
    messages.some(({ruleId}) => ruleId === 'undecodable-bytes') &&
    Buffer.from(output).includes('\uFFFD')
  if (inPlace && losesBytes && !forceOutput) return refuse(phrase('bytes-would-be-lost'))
  try {
    await writeFile(file, output, inPlace)
    if (sourceMap) await writeFile(`${file}.map`, sourceMap)
    return undefined
  } catch (error) {
    return refuse(causeOf(error))
  }
}

/** Also through a link, in other letter case, or as the file that standard input comes from. */
function isNameOf(file: string, input: Input): boolean {
  if (file === input.path) return true
  const identity = identityOf(file)
  return identity !== undefined && identity === identityOf(input.path ?? 0)
}
