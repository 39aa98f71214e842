/** Whether text that no parser has marked holds what opens PHP, ASP, JSTE, `{{` or `{%` code. */
export function mayHoldTemplateCode(text: string): boolean {
  return /<[?%#]|\{[{%]/.test(text)
}

/** The same, or what a script or a mail system fills in: `${name}`, `[% name %]`, `*|NAME|*`, `%%name%%`. */
export function holdsPlaceholder(text: string): boolean {
  return mayHoldTemplateCode(text) || /\$\{|\[%[\s=+-]|\*\|\w|%%\w/.test(text)
}
