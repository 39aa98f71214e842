/** `https` for `https://a.b/`, in its written case; nothing for a relative URL. */
export function protocolOf(url: string): string | undefined {
  // Browsers skip control characters and spaces in places, as in `java\tscript:`.
  return /^([^/?#:]*):/.exec(url)?.[1]?.replace(/[\0-\x20]/g, '')
}
