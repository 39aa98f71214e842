/** Whether text that no parser has marked holds what opens PHP, ASP, JSTE, `{{` or `{%` code. */
export function mayHoldTemplateCode(text: string): boolean {
  return /<[?%#]|\{[{%]/.test(text)
}
