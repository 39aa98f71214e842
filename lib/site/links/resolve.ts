import {decodePath, siteAddress, withoutPrefix, type Layout} from '../layout.js'
import type {ServedFiles} from './served.js'

/** Where an address leads within the site. Paths are decoded, and start at the site's folder. */
export interface Target {
  path: string
  /** The file that is served for it. Not set if the link is dead. */
  file?: string
  /** It would be right with the base path before it. */
  lacksBase?: boolean
}

/** Follows addresses as a browser and a static host would, and never leaves the disk. */
export class Resolver {
  private readonly site: URL
  /** The path at which the site's folder is served, with a slash at each end. */
  readonly basePath: string
  /** Pages come folder by folder, and those of one folder have most of their links in common. */
  private readonly known = new Map<string, Target | undefined>()
  private knownFolder = ''

  constructor(
    private readonly files: ServedFiles,
    siteUrl: string | undefined,
    private readonly layout: Layout
  ) {
    this.site = siteAddress(siteUrl)
    const basePath = decodePath(this.site.pathname)
    // Some builders write a site for `/docs/` into `dist/docs/`.
    const isInFolder = !files.find('/') && files.find(basePath) !== undefined
    this.basePath = isInFolder ? '/' : basePath
  }

  /** What the relative addresses of a page start from. Nothing if its `base` is no address. */
  baseOf(file: string, base: string | undefined): URL | undefined {
    const own = new URL(encodePath(this.basePath + file.slice(1)), this.site)
    return base === undefined ? own : (URL.parse(base, own) ?? undefined)
  }

  /** Takes an address without its fragment. Gives nothing if it leads where we cannot look. */
  resolve(address: string, base: URL): Target | undefined {
    // These lead to the page itself, so they differ within a folder.
    if (/^\s*(?:\?|$)/.test(address)) return this.follow(address, base)
    const folder = base.host + base.pathname.slice(0, base.pathname.lastIndexOf('/'))
    if (folder !== this.knownFolder) this.known.clear()
    this.knownFolder = folder
    let target = this.known.get(address)
    if (!target) this.known.set(address, (target = this.follow(address, base)))
    return target
  }

  private follow(address: string, base: URL): Target | undefined {
    const url = URL.parse(address, base)
    if (!url || url.host !== this.site.host || !/^https?:$/.test(url.protocol)) return undefined
    const {basePath, files, layout} = this
    const whole = decodePath(url.pathname)
    const isInside = `${whole}/`.startsWith(basePath)
    const path = isInside ? whole.slice(basePath.length - 1) || '/' : whole
    const file = files.find(path)
    if (file && isInside) return {path, file}

    const asset = withoutPrefix(whole, layout)
    const assetFile = asset && files.find(asset)
    if (assetFile) return {path: asset, file: assetFile}
    if (layout.routes?.some((route) => route.test(path))) return undefined
    if (isInside) return {path}
    // The rest of the host belongs to others, but a link to a file of ours has lost the base path.
    const isFromRoot = /^\s*\/(?!\/)/.test(address)
    return file && isFromRoot && path !== '/' ? {path, lacksBase: true} : undefined
  }
}

export function encodePath(path: string): string {
  return path.replace(/[%#?\\\s]/g, encodeURIComponent)
}
