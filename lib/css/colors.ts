/** Red, green and blue, from 0 to 255. */
export type Rgb = readonly number[]

/** An opaque colour in hexadecimal, with `rgb()`, or by one of the `names`. */
export function readColor(
  css: string | undefined,
  names: Record<string, Rgb> = {}
): Rgb | undefined {
  const text = css?.trim().toLowerCase() ?? ''
  if (Object.hasOwn(names, text)) return names[text]
  if (/^#(?:[\da-f]{3}){1,2}$/.test(text)) {
    const digits = text.length === 4 ? text.replace(/\w/g, '$&$&') : text
    return [1, 3, 5].map((start) => Number.parseInt(digits.slice(start, start + 2), 16))
  }
  const channels = /^rgba?\(\s*(\d+)[\s,]+(\d+)[\s,]+(\d+)\s*(?:[,/]\s*1\s*)?\)$/.exec(text)
  return channels?.slice(1).map((channel) => Math.min(255, Number(channel)))
}

export function toHex(color: Rgb): string {
  return `#${color.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`
}

/** https://www.w3.org/TR/WCAG22/#dfn-contrast-ratio */
export function contrastRatio(first: Rgb, second: Rgb): number {
  const ratio = (luminance(first) + 0.05) / (luminance(second) + 0.05)
  return Math.max(ratio, 1 / ratio)
}

function luminance(color: Rgb): number {
  const [red = 0, green = 0, blue = 0] = color.map((channel) => {
    const share = channel / 255
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4
  })
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}
