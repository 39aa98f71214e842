#!/usr/bin/env node
import fs from 'node:fs'
import module from 'node:module'
import {OptionsBuilder} from '../config/builder.js'
import {phrase, spell, type Text} from '../messages/command-text.js'
import {resolveSettings} from '../options/table.js'
import {causeOf, UsageError} from '../site/errors.js'
import {findInputs, type Input} from '../site/inputs.js'
import {printable} from '../site/messages.js'
import {run} from '../site/run.js'
import {readArguments} from './arguments.js'
import {applyDefaultConfigs} from './config-files.js'

/** Outside `main`, so that an error is told in the language that has been asked for so far. */
const builder = new OptionsBuilder()

async function main(argv: string[]): Promise<number> {
  const defaultNotes = applyDefaultConfigs(builder)
  const {names, notes, question} = readArguments(argv, builder)
  const {options} = builder
  // Waiting for a terminal's input would look like a hang to someone who only typed the name.
  if (question || (argv.length === 0 && process.stdin.isTTY)) {
    const {answer} = await import('./help.js')
    process.stdout.write(answer(question?.name ?? 'help', question?.argument, options))
    return 0
  }

  const settings = resolveSettings(options)
  if (settings.mode !== 'page' && names.length === 0 && !hasPipedInput())
    throw new UsageError(phrase(`${settings.mode}-not-named`))
  if (settings.allowlist)
    (await import('../plugins/allowlist/filter.js')).policyFor(settings.allowlist)
  const inputs = await findInputs(names, settings)
  const {status} = await run(inputs, options, {
    notes: [...defaultNotes, ...notes],
    prepare: tuneEngine
  })
  return status
}

/** In CI there is no terminal either, and a folder that was forgotten must not pass for a tidy site. */
function hasPipedInput(): boolean {
  return !fs.fstatSync(0).isCharacterDevice()
}

/**
 * On a site of usual size, V8's optimizer takes longer to inline functions than the inlining saves,
 * and every thread pays for it anew. Without it the run takes about a seventh less CPU time.
 */
async function tuneEngine(inputs: readonly Input[]): Promise<void> {
  const size = inputs.reduce((sum, input) => sum + input.size, 0)
  if (size > 1_000_000 && size < 50_000_000)
    (await import('node:v8')).setFlagsFromString('--no-turbo-inlining')
}

function complain(text: Text): void {
  console.error(`rehype-tidy: ${printable(spell(text, builder.options))}`)
}

// From Node 22.1 on, the code that is loaded later need only be compiled once.
;(module as {enableCompileCache?: () => void}).enableCompileCache?.()

// With a handler, a signal waits for the file that is being written, and leaves no temporary one.
process.once('SIGINT', () => process.exit(130))
process.once('SIGTERM', () => process.exit(143))
// The run goes on when a stream fails, so that the status still tells of every file.
let hasLostOutput = false
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no fault.
    if (error.code === 'EPIPE' || hasLostOutput) return
    hasLostOutput = true
    process.exitCode = 2
    if (stream === process.stdout) complain(phrase('unwritable-result', {cause: causeOf(error)}))
  })
}

try {
  const status = await main(process.argv.slice(2))
  process.exitCode ??= status
} catch (error) {
  // Options that are valid each, but not together, throw a TypeError.
  if (error instanceof UsageError || error instanceof TypeError) complain(causeOf(error))
  else console.error(error)
  process.exitCode = 2
}
