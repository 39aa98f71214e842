import type * as Prettier from 'prettier'
import {phrase} from '../messages/command-text.js'
import type {FormatEmbedded} from '../options/whitespace.js'
import {UsageError} from './errors.js'
import {importPeer} from './peers.js'

const parsers = {css: 'css', javascript: 'babel', json: 'json'}

/** A project's settings for whole files, which a piece of a page is not. */
const forEmbeddedCode = {
  endOfLine: 'lf',
  insertPragma: false,
  requirePragma: false,
  rangeStart: 0,
  rangeEnd: Infinity
} as const

export async function loadPrettier(): Promise<typeof Prettier> {
  const prettier = await importPeer<typeof Prettier>('prettier', '--prettier')
  if (Number.parseInt(prettier.version, 10) < 3)
    throw new UsageError(phrase('old-prettier', {actual: prettier.version}))
  return prettier
}

/**
 * Prettier is asynchronous and `tidy()` is not. So `dryRun` first shows what code the page has, and
 * the function that comes back has the answers ready. The project's Prettier configuration applies.
 */
export async function formatWithPrettier(
  file: string | undefined,
  dryRun: (collect: FormatEmbedded) => void
): Promise<FormatEmbedded> {
  const asked: Parameters<FormatEmbedded>[] = []
  dryRun((...question) => void asked.push(question))
  const prettier = await loadPrettier()
  const config = await prettier.resolveConfig(file ?? 'stdin.html', {editorconfig: true})
  const answers = new Map<string, string | Error>()
  for (const [code, language] of asked) {
    const options = {...config, ...forEmbeddedCode, parser: parsers[language]}
    answers.set(
      language + code,
      await prettier.format(code, options).catch((error: Error) => error)
    )
  }
  return (code, language) => {
    const answer = answers.get(language + code)
    if (answer instanceof Error) throw answer
    return answer
  }
}
