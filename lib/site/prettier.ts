import type * as Prettier from 'prettier'
import type {FormatEmbedded} from '../options/indent.js'
import {importPeer} from './peers.js'

const parsers = {css: 'css', javascript: 'babel', json: 'json'}

export const loadPrettier = (): Promise<typeof Prettier> => importPeer('prettier', '--prettier')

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
    const options = {...config, parser: parsers[language], endOfLine: 'lf'} as const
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
