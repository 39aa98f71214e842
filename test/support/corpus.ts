import fs from 'node:fs'
import path from 'node:path'

// The corpus is other people's documents, so it lives beside the project and may be absent.
const corpus = path.join(import.meta.dirname, '..', '..', '..', 'shared', 'corpus')

export const hasCorpus = fs.existsSync(corpus)

if (!hasCorpus) console.warn('NOTICE: there is no ../shared/corpus, so its tests are skipped.')

/** The files below a folder of the corpus, as `[name, bytes]`. */
export function corpusFiles(folder, pattern = /\.html$/) {
  if (!hasCorpus) return []
  return fs
    .readdirSync(path.join(corpus, folder), {recursive: true})
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => [name, fs.readFileSync(path.join(corpus, folder, name))])
}
