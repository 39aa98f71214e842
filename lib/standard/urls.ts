/** `https` for `https://a.b/`, in its written case; nothing for a relative URL. */
export function protocolOf(url: string): string | undefined {
  // Browsers skip control characters and spaces in places, as in `java\tscript:`.
  return /^([^/?#:]*):/.exec(url)?.[1]?.replace(/[\0-\x20]/g, '')
}

/** Resolves a URL against a base that may itself be relative: `css/a.css` and `../b.css` give `b.css`. */
export function joinUrls(base: string | undefined, url: string): string {
  if (!base || protocolOf(url) !== undefined || url.startsWith('//')) return url
  const [, origin = '', folder = ''] =
    /^((?:[a-z][a-z\d+.-]*:)?\/\/[^/?#]*)?([^?#]*\/)?/i.exec(base) ?? []
  const [, path = '', rest = ''] = /^([^?#]*)(.*)/s.exec(url) ?? []
  const whole = path.startsWith('/') ? path : (folder || (origin && '/')) + path
  const segments: string[] = []
  for (const segment of whole.split('/')) {
    const last = segments.at(-1)
    if (segment === '..' && last !== undefined && last !== '..') {
      // An empty first segment is the root, above which nothing lies.
      if (last !== '' || segments.length > 1) segments.pop()
    } else if (segment !== '.') segments.push(segment)
  }
  return origin + segments.join('/') + rest
}

/** The id that a fragment names. One with a stray `%` names itself. */
export function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}
