import {TemplateCode} from '../template-code.js'

// In a stranger's text, what looks like template code may be words: `use {{ to open, }} to close`.
// The allowlist removes code, so it has to tell the two apart.

const strings = /"[^"<\n]*<[^"\n]*"|'[^'<\n]*<[^'\n]*'/g

/** Braces and front matter always may be prose. Server code may if it runs over the end of an element. */
export function mayBeProse(code: string): boolean {
  return /^(?:\{|---|\+\+\+|;;;)/.test(code) || /<\/[a-z]/i.test(code.replace(strings, ''))
}

/** The same source, with only what is surely code marked as such. */
export function withoutProse({source, spans}: TemplateCode): TemplateCode {
  return new TemplateCode(
    source,
    spans.filter(({start, end}) => !mayBeProse(source.slice(start, end)))
  )
}
