import fs from 'node:fs'
import path from 'node:path'
import {phrase, PhraseError} from '../messages/command-text.js'
import {protocolOf} from '../standard/urls.js'
import {decodePath, sourceFor, withoutPrefix, type Layout} from './layout.js'
import {isInside, realPath, statOf, toPosix} from './paths.js'

/** A base path such as `/project/v2/` seldom has more segments. */
const longestBasePath = 3

/** Finds the files that a site's pages link to. It never leaves the site's folder and its `sources`. */
export class SiteFiles {
  readonly root: string

  constructor(
    root: string,
    private readonly layout: Layout = {}
  ) {
    this.root = realPath(root) ?? path.resolve(root)
  }

  /** The real path of what `href` names on the page at `page`. Throws the reason if there is none. */
  find(href: string, page: string): string {
    const own = withoutPrefix(href, this.layout)
    try {
      return this.findInFolder(own ?? href, page)
    } catch (error) {
      // The site's folder may have one that is named like the prefix.
      if (own === undefined || !/^\/[^/]/.test(href)) throw error
      return this.findInFolder(href, page)
    }
  }

  private findInFolder(href: string, page: string): string {
    if (protocolOf(href) !== undefined || href.startsWith('//'))
      throw new PhraseError(phrase('sheet-on-network'))
    const name = decodePath(href.replace(/[?#].*/s, '').replaceAll('\\', '/'))
    const folder = realPath(path.dirname(page)) ?? path.resolve(path.dirname(page))
    const candidates = name.startsWith('/')
      ? this.placesFor(name, folder)
      : [path.join(folder, name)]
    let isOutside = false
    for (const candidate of candidates) {
      const source =
        this.holds(candidate) &&
        sourceFor(`/${toPosix(path.relative(this.root, candidate))}`, this.layout)
      if (source && statOf(source)?.isFile()) return source
      const real = this.holds(candidate) ? realPath(candidate) : candidate
      if (real === undefined) continue
      if (!this.holds(real)) isOutside = true
      else if (fs.statSync(real).isFile()) return real
    }
    throw new PhraseError(phrase(isOutside ? 'sheet-outside-site' : 'sheet-not-in-site'))
  }

  /**
   * `/base/css/a.css` may be `base/css/a.css` or `css/a.css`, as a site that is served below a base
   * path may or may not have a folder of that name; and the site may lie below the folder given.
   */
  private placesFor(name: string, pageFolder: string): string[] {
    const tops = [this.root]
    const below = this.holds(pageFolder) ? path.relative(this.root, pageFolder).split(path.sep) : []
    for (const part of below.filter(Boolean)) tops.push(path.join(tops.at(-1) ?? '', part))
    const segments = path.posix.normalize(name).split('/').slice(1)
    const tails = segments
      .slice(0, longestBasePath + 1)
      .map((_, index) => segments.slice(index).join('/'))
    return tails.flatMap((tail) => tops.map((top) => path.join(top, tail)))
  }

  private holds(file: string): boolean {
    return isInside(file, this.root)
  }
}
