const keywords = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large']

/** The CSS for `<font size>`. Relative sizes count from 3, whatever the size around them or `basefont` says. */
export function legacyFontSize(text: string): string | undefined {
  const [, sign, digits] = /^\s*([+-]?)(\d+)/.exec(text) ?? []
  if (digits === undefined) return undefined
  const size = sign ? 3 + Number(sign + digits) : Number(digits)
  return keywords[Math.min(7, Math.max(1, size)) - 1]
}
