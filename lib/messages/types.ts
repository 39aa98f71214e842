export type Severity = 'info' | 'warning' | 'error'

/**
 * The values for the `{name}` places of a text. Three names do more: `actual` and `expected` are
 * copied to the message, and `attribute` narrows its place to that attribute.
 */
export type MessageArguments = Record<string, string | number>

export interface Rule {
  severity: Severity
  /** What was found, then what was expected or done. */
  text: string
  /** HTML Tidy's keys for the same fault. */
  tidy?: string[]
}

export function info(text: string, ...tidy: string[]): Rule {
  return {severity: 'info', text, tidy}
}

export function warning(text: string, ...tidy: string[]): Rule {
  return {severity: 'warning', text, tidy}
}

export function error(text: string, ...tidy: string[]): Rule {
  return {severity: 'error', text, tidy}
}
