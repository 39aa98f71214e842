import path from 'node:path'

/** What is known of how a site's folder is served. It is plain data, so that threads can have it. */
export interface Layout {
  /** Addresses that stand for the site's folder: `https://cdn.example.org/v2`, or `/docs`. */
  prefixes?: readonly string[]
  /** Files and folders that are served without being in the site's folder, by their path in it: `/css`. */
  sources?: Readonly<Record<string, string>>
  /** Paths, below the base path, that a server answers without a file. */
  routes?: readonly RegExp[]
}

/** Stands in for a host that is not known. Nothing is ever fetched from it. */
export const placeholderOrigin = 'https://site.invalid'

/** `siteUrl` as an address whose path ends in a slash. */
export function siteAddress(siteUrl = '/'): URL {
  const url = new URL(siteUrl, placeholderOrigin)
  return new URL(url.pathname.replace(/\/?$/, '/'), url)
}

/** A page may link its own sheets by their full address, or below the base path. */
export function withSiteUrl(layout: Layout, siteUrl: string | undefined): Layout {
  if (siteUrl === undefined) return layout
  const {href, pathname} = siteAddress(siteUrl)
  return {...layout, prefixes: [...(layout.prefixes ?? []), href, pathname]}
}

/** `/a.css` for `https://cdn.example.org/v2/a.css`, if one of the prefixes is that folder. */
export function withoutPrefix(address: string, {prefixes = []}: Layout): string | undefined {
  const withoutScheme = (text: string): string => text.replace(/^https?:(?=\/\/)/i, '')
  const plain = withoutScheme(address)
  for (const prefix of prefixes) {
    const folder = withoutScheme(prefix).replace(/\/?$/, '/')
    if (folder !== '/' && plain.startsWith(folder)) return plain.slice(folder.length - 1)
  }
  return undefined
}

/** The file that is served for a path in the site, if it lies elsewhere. */
export function sourceFor(sitePath: string, {sources}: Layout): string | undefined {
  if (!sources) return undefined
  const parts = path.posix.normalize(sitePath).split('/')
  for (let count = parts.length; count > 0; count--) {
    const source = sources[parts.slice(0, count).join('/') || '/']
    if (source !== undefined) return path.join(source, ...parts.slice(count))
  }
  return undefined
}

/** A `%` that starts no escape is meant as it is. */
export function decodePath(text: string): string {
  if (!text.includes('%')) return text
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes)
    } catch {
      return escapes
    }
  })
}
