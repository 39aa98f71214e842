import {isUtf8} from 'node:buffer'
import fs from 'node:fs'
import path from 'node:path'
import {getBOMEncoding} from '@exodus/bytes/encoding.js'
import type {VFile} from 'vfile'
import {largestSheet} from '../css/page-css.js'
import {decode} from '../encodings/codecs.js'
import {phrase, PhraseError} from '../messages/command-text.js'
import {encodingName} from '../options/encodings.js'
import type {Layout} from './layout.js'
import {isInside, realPath, statOf} from './paths.js'
import {SiteFiles} from './site-files.js'

/** In bytes. A theme's own scripts are smaller. */
const largestOwnScript = 50_000

/** Reads the style sheets and scripts of one site from the disk, each once. */
export class SheetReader {
  private readonly files: SiteFiles
  private readonly byLink = new Map<string, string | Error>()
  private readonly byPath = new Map<string, string>()
  private readonly scriptsByLink = new Map<string, string | undefined>()
  private readonly scriptsByPath = new Map<string, string | undefined>()
  private everySheet: Promise<string[]> | undefined

  constructor(
    root: string,
    private readonly layout: Layout
  ) {
    this.files = new SiteFiles(root, layout)
  }

  /** Gives nothing for a script that cannot be read, or for a library, which copes with any whitespace. */
  readScript(src: string, page: Pick<VFile, 'path'>): string | undefined {
    const pagePath = page.path ?? path.join(this.files.root, 'index.html')
    const key = `${path.dirname(pagePath)}\0${src}`
    if (!this.scriptsByLink.has(key)) {
      let code: string | undefined
      try {
        const file = this.files.find(src, pagePath)
        if (!this.scriptsByPath.has(file)) this.scriptsByPath.set(file, readOwnScript(file))
        code = this.scriptsByPath.get(file)
      } catch {
        // If it should be in the site, the check of links tells.
      }
      this.scriptsByLink.set(key, code)
    }
    return this.scriptsByLink.get(key)
  }

  /** A partial is shown inside some page, so any of the site's sheets may apply: hence the `@media`. */
  forPartials(): Promise<string[]> {
    return (this.everySheet ??= this.readEverySheet())
  }

  private async readEverySheet(): Promise<string[]> {
    const {findFiles} = await import('./globs.js')
    const {root} = this.files
    const inSite = (await findFiles(root, '**/*.css')).filter((file) =>
      isInside(realPath(file) ?? '', root)
    )
    const sources = Object.values(this.layout.sources ?? {}).map(async (source) =>
      statOf(source)?.isDirectory() ? findFiles(source, '**/*.css') : [source]
    )
    const elsewhere = (await Promise.all(sources)).flat().filter((file) => file.endsWith('.css'))
    return [...inSite, ...elsewhere].flatMap((file) => {
      try {
        return `@media (any){${readSheet(file, '')}}`
      } catch {
        // The pages that link it are told why it cannot be read.
        return []
      }
    })
  }

  /** Throws the reason if the sheet cannot be read. */
  read(href: string, page: Pick<VFile, 'path' | 'value'>): string {
    const pagePath = page.path ?? path.join(this.files.root, 'index.html')
    const key = `${path.dirname(pagePath)}\0${href}`
    let result = this.byLink.get(key)
    if (result === undefined) {
      try {
        const file = this.files.find(href, pagePath)
        result = this.byPath.get(file) ?? readSheet(file, page.value)
        this.byPath.set(file, result)
      } catch (error) {
        result = error as Error
      }
      this.byLink.set(key, result)
    }
    if (result instanceof Error) throw result
    return result
  }
}

/** https://drafts.csswg.org/css-syntax/#determine-the-fallback-encoding */
function readSheet(file: string, page: VFile['value']): string {
  if (fs.statSync(file).size > largestSheet)
    throw new PhraseError(phrase('sheet-too-large', {limit: largestSheet / 1e6}))
  const bytes = fs.readFileSync(file)
  const own = /^@charset "([^"]+)";/.exec(bytes.toString('latin1', 0, 100))?.[1]
  const ofPage = /charset\s*=\s*["']?([\w-]+)/i.exec(String(page).slice(0, 4096))?.[1]
  const declared = encodingName(own ?? (isUtf8(bytes) ? 'utf-8' : (ofPage ?? 'windows-1252')))
  // Bytes in which the declaration could be read are not UTF-16.
  return decode(
    bytes,
    getBOMEncoding(bytes) ?? (declared?.startsWith('utf-16') ? undefined : declared) ?? 'utf-8'
  )
}

/** A script that asks for `nodeType` knows that it may meet text. */
function readOwnScript(file: string): string | undefined {
  if (fs.statSync(file).size > largestOwnScript) return undefined
  const code = fs.readFileSync(file, 'latin1')
  return code.includes('nodeType') ? undefined : code
}

const readers = new Map<string, SheetReader>()

export function sheetReaderFor(root: string, layout: Layout): SheetReader {
  const reader = readers.get(root) ?? new SheetReader(root, layout)
  readers.set(root, reader)
  return reader
}

/** A later run in the same process, as under a watcher, may find other sheets. */
export function forgetSheets(): void {
  readers.clear()
}
