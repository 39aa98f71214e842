export type NameTest = (name: string) => boolean

/** A test for names in a list, in which `*` stands for any text. */
export function matcherOf(patterns: readonly string[], {ignoresCase = true} = {}): NameTest {
  const fold = (name: string): string => (ignoresCase ? name.toLowerCase() : name)
  const exact = new Set(patterns.map(fold))
  const wild = patterns
    .filter((pattern) => pattern.includes('*'))
    .map((pattern) => patternOf(fold(pattern)))
  const expression = wild.length > 0 ? new RegExp(`^(?:${wild.join('|')})$`) : undefined
  return (name) =>
    exact.has(name) || exact.has(fold(name)) || (expression?.test(fold(name)) ?? false)
}

/** The source of a regular expression for a name with `*` in it. */
export function patternOf(name: string): string {
  return name.replace(/[$()+.?[\\\]^{|}]/g, '\\$&').replace(/\*+/g, '.*')
}
