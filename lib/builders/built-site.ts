import fs from 'node:fs'
import path from 'node:path'
import {resolveSettings, type Options} from '../options/table.js'
import type {Input} from '../site/inputs.js'
import {runFiles, type RunListener} from '../site/run.js'
import {SheetReader} from '../site/sheets.js'
import {reportResults, type Logger, type Results} from './report.js'
import {hasSkeleton} from '../tree/document.js'

export interface BuiltSite {
  folder: string
  /** The pages that were built. By default, all in the folder. */
  pages?: string[]
  /** What the addresses of its assets start with, where they are served from another host. */
  assetOrigin?: string
}

/** Checks the options at once, so that a bad one stops the build before it starts. */
export function createSiteTidier(
  given: Options | null | undefined
): (site: BuiltSite, logger: Logger) => Promise<void> {
  const options: Options = {indent: 'auto', wrap: 100, ...given, writeBack: true}
  const settings = resolveSettings(options)

  return async ({folder, pages = filesIn(folder), assetOrigin}, logger) => {
    const {documents, fragments} = sortPages(pages, settings.siteRoot ?? folder)
    const forSite =
      assetOrigin && !options.readStyleSheet
        ? {...options, readStyleSheet: readerBelow(assetOrigin, folder)}
        : options
    const results: Results = {messages: [], pages: 0, changed: 0}
    const listener: RunListener = {
      addMessages: (file = '', messages) => void results.messages.push([file, messages]),
      addFile(isChanged) {
        results.pages++
        results.changed += Number(isChanged)
      }
    }
    await runFiles(documents, forSite, settings, listener)
    if (fragments.length > 0) {
      // A fragment is shown inside some page, so any of the site's sheets may apply: hence the `@media`.
      const sheets = filesIn(folder)
        .filter((file) => file.endsWith('.css'))
        .map((file) => `@media (any){${fs.readFileSync(file, 'utf8')}}`)
      const forParts = {
        ...forSite,
        fragment: true,
        styleSheets: [...settings.styleSheets, ...sheets]
      }
      await runFiles(fragments, forParts, settings, listener)
    }
    reportResults(results, settings, logger)
  }
}

function filesIn(folder: string): string[] {
  const names = fs.existsSync(folder)
    ? fs.readdirSync(folder, {recursive: true, encoding: 'utf8'})
    : []
  return names.map((name) => path.join(folder, name))
}

/** Feeds, sitemaps and files without markup, such as a search engine's proof of ownership, are neither. */
function sortPages(files: string[], root: string): {documents: Input[]; fragments: Input[]} {
  const sorted = {documents: [] as Input[], fragments: [] as Input[]}
  for (const file of files.filter((name) => /\.x?html?$/i.test(name)).sort()) {
    if (!fs.statSync(file, {throwIfNoEntry: false})?.isFile()) continue
    const text = fs.readFileSync(file, 'latin1').replaceAll('\0', '')
    const input = {
      path: path.relative('.', file),
      relative: path.relative(root, file),
      size: text.length,
      root
    }
    if (hasSkeleton(text)) sorted.documents.push(input)
    else if (text.includes('<') && !/^\s*<\?xml\s/.test(text)) sorted.fragments.push(input)
  }
  return sorted
}

function readerBelow(origin: string, folder: string): Options['readStyleSheet'] {
  const reader = new SheetReader(folder)
  return (href, file) =>
    href.startsWith(origin)
      ? reader.read(`/${href.slice(origin.length).replace(/^\//, '')}`, file)
      : undefined
}

/** A host's setting for where assets are, if it names another host and not just a path. */
export function originOf(prefix: unknown): string | undefined {
  return typeof prefix === 'string' && /^(?:https?:)?\/\//i.test(prefix) ? prefix : undefined
}
