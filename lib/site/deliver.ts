import fs from 'node:fs'
import path from 'node:path'
import type {Settings} from '../options/table.js'
import {writeAtomically} from './files.js'
import type {Input} from './inputs.js'
import type {Line, Outcome} from './job.js'
import {reasonOf, UsageError} from './usage-error.js'

/** Refuses a run in which one result would replace another, or whose site is not there. */
export function checkDestinations(
  inputs: readonly Input[],
  {outputFile, outputDir, writeBack, siteRoot}: Settings
): void {
  if (siteRoot !== undefined && !fs.statSync(siteRoot, {throwIfNoEntry: false})?.isDirectory())
    throw new UsageError(`Cannot use \`${siteRoot}\` as the site's root: it is not a folder`)
  if (outputFile !== undefined && inputs.length > 1 && !writeBack) {
    throw new UsageError(
      `Cannot write ${inputs.length} results to \`${outputFile}\`; use \`--output-dir\``
    )
  }
  const taken = new Map<string, Input>()
  for (const input of outputDir === undefined ? [] : inputs) {
    const other = taken.get(input.relative)
    if (other)
      throw new UsageError(
        `\`${other.path}\` and \`${input.path}\` would both be written to \`${input.relative}\`; name a folder that holds both`
      )
    taken.set(input.relative, input)
  }
}

/** Writes a result where the settings say. Gives what there is to report about that, if anything. */
export async function deliver(
  input: Input,
  outcome: Outcome,
  settings: Settings
): Promise<Line | undefined> {
  const {output, original, lines, isChanged, sourceMap} = outcome
  if (!output) return undefined
  if (settings.check || settings.diff) {
    if (isChanged && original && settings.diff) await print(await diffOf(input, original, output))
    return isChanged && settings.check
      ? {severity: 'warning', ruleId: 'would-change', reason: 'It is not tidy, and would change'}
      : undefined
  }
  if (
    !settings.markup ||
    settings.checkOnly ||
    (!settings.forceOutput && lines.some(({severity}) => severity === 'error'))
  )
    return undefined

  const inPlace = settings.writeBack ? input.path : undefined
  const target =
    settings.outputDir === undefined
      ? (inPlace ?? settings.outputFile)
      : path.join(settings.outputDir, input.relative)
  if (target === undefined) return void (await print(output))

  const isOnlyCopy = input.path !== undefined && path.resolve(target) === path.resolve(input.path)
  if (isOnlyCopy && !isChanged) return undefined
  if (
    isOnlyCopy &&
    !settings.forceOutput &&
    lines.some(({ruleId}) => ruleId === 'undecodable-bytes') &&
    Buffer.from(output).includes('\uFFFD')
  ) {
    return {
      severity: 'error',
      ruleId: 'unwritable-file',
      reason:
        'It is left as it is, since the bytes that could not be decoded would be lost; `--force-output yes` writes it'
    }
  }
  const {keepTime, backup} = settings
  try {
    await writeAtomically(target, output, isOnlyCopy ? {keepTime, backup, isOnlyCopy} : {})
    if (sourceMap) await writeAtomically(`${target}.map`, sourceMap)
    return undefined
  } catch (error) {
    return {
      severity: 'error',
      ruleId: 'unwritable-file',
      reason: `Cannot write \`${target}\`: ${reasonOf(error)}`
    }
  }
}

/** It ends also if the stream is closed or full, which the command's own handler tells. */
function print(output: Uint8Array | string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(output, () => resolve()))
}

async function diffOf(
  {path: name = 'stdin'}: Input,
  before: Uint8Array,
  after: Uint8Array
): Promise<string> {
  const {createTwoFilesPatch} = await import('diff')
  const [old = '', tidied = ''] = [before, after].map((bytes) => Buffer.from(bytes).toString())
  // Finding the smallest diff of two very different files takes the square of their length.
  const patch = createTwoFilesPatch(name, name, old, tidied, undefined, undefined, {
    context: 3,
    maxEditLength: 2000
  })
  if (patch !== undefined) return patch.slice(patch.indexOf('--- '))
  const [removed = [], added = []] = [old, tidied].map(
    (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? []
  )
  const mark = (sign: string, lines: string[]): string =>
    lines
      .map(
        (line) => sign + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`)
      )
      .join('')
  return `--- ${name}\n+++ ${name}\n@@ -1,${removed.length} +1,${added.length} @@\n${mark('-', removed)}${mark('+', added)}`
}
