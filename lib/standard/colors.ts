import colorNames from 'color-name'

export function isColorName(name: string): boolean {
  return Object.hasOwn(colorNames, name.toLowerCase())
}

/**
 * The CSS colour that a browser makes of an attribute such as `bgcolor`, however odd its text:
 * https://html.spec.whatwg.org/#rules-for-parsing-a-legacy-colour-value
 */
export function legacyColor(text: string): string | undefined {
  if (text === '') return undefined
  const value = text.replace(/^[ \t\n\f\r]+|[ \t\n\f\r]+$/g, '').toLowerCase()
  if (value === 'transparent') return undefined
  if (isColorName(value) || /^#[\da-f]{3}$/.test(value)) return value

  const digits = value
    .slice(0, 128)
    .replace(/^#/, '')
    .replace(/[^\da-f]/g, '0')
  const size = Math.max(1, Math.ceil(digits.length / 3))
  const padded = digits.padEnd(size * 3, '0')
  let channels = [0, 1, 2].map((index) => padded.slice(index * size, (index + 1) * size).slice(-8))
  while (channels.every((channel) => channel.length > 2 && channel.startsWith('0'))) {
    channels = channels.map((channel) => channel.slice(1))
  }
  return `#${channels.map((channel) => channel.slice(0, 2).padStart(2, '0')).join('')}`
}
