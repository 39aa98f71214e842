import fs from 'node:fs'
import path from 'node:path'
import {sourceFor, type Layout} from '../layout.js'
import {statOf} from '../paths.js'

/** The names in a folder, each with whether it is a folder itself. */
export type Listing = ReadonlyMap<string, boolean>

/**
 * Answers for a site's folder as a static host does. Names are compared with a folder's listing, as a
 * host tells letter case apart though the author's disk may not. Only folders that a path names are
 * listed, so symbolic links that form a loop do no harm.
 */
export class ServedFiles {
  private readonly listings = new Map<string, Listing>()

  constructor(
    private readonly root: string,
    private readonly layout: Layout
  ) {}

  /** The path of the file that is served for a decoded path: `/guide/index.html` for `/guide`. */
  find(given: string): string | undefined {
    const wanted = given.replace(/\/{2,}/g, '/')
    const endings = wanted.endsWith('/')
      ? ['index.html', 'index.htm']
      : ['', '.html', '/index.html', '/index.htm']
    return endings.map((ending) => wanted + ending).find((file) => this.has(file))
  }

  /** `folder` has no slash at its end, so the site's own is the empty text. */
  list(folder: string): Listing {
    let listing = this.listings.get(folder)
    if (listing) return listing
    // From the top down, as each folder has to be in its parent under just this name.
    let reached = ''
    listing = this.read(reached)
    for (const name of folder.split('/').slice(1)) {
      if (listing.get(name) !== true) return new Map()
      listing = this.read((reached += `/${name}`))
    }
    return listing
  }

  private has(file: string): boolean {
    const slash = file.lastIndexOf('/')
    if (this.list(file.slice(0, slash)).get(file.slice(slash + 1)) === false) return true
    const source = sourceFor(file, this.layout)
    return source !== undefined && statOf(source)?.isFile() === true
  }

  private read(folder: string): Listing {
    const known = this.listings.get(folder)
    if (known) return known
    const listing = new Map<string, boolean>()
    const onDisk = path.join(this.root, folder)
    try {
      for (const entry of fs.readdirSync(onDisk, {withFileTypes: true})) {
        const kind = entry.isSymbolicLink() ? statOf(path.join(onDisk, entry.name)) : entry
        if (kind) listing.set(entry.name, kind.isDirectory())
      }
    } catch {
      // A host could not serve from a folder that cannot be read either.
    }
    this.listings.set(folder, listing)
    return listing
  }
}
