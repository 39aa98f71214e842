import type {Element, Parents} from 'hast'
import type {State} from '../state.js'

/** How Word says, in its commoner languages, that a program wrote the description. */
const notice =
  /automatically generated|generated with .* confidence|AI-generated content|automatisch ge(?:n|gen)er|KI-generierte|générée? (?:automatiquement|par l.IA)|generad[ao] (?:automáticamente|por IA)|gerad[ao] (?:automaticamente|por IA)|generat[ao] (?:automaticamente|dall.IA)|wygenerowan|автоматически созданн|искусственным интеллектом|自动生成|自動產生|自動的に生成|AI ?生成|자동 생성/i
const noticeAtEnd =
  /(?:Description automatically generated(?: with \w+ confidence)?|AI-generated content may be incorrect)\.?$/

/** A picture's `alt` on one line, and without the notice that Word puts after a blank line. */
export function cleanDescription(
  alt: string,
  picture: Element,
  ancestors: readonly Parents[],
  {report}: State
): string {
  const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim()
  const parts = alt.trim().split(/\n[ \r]*\n/)
  const last = oneLine(parts.at(-1) ?? '')
  const isNotice = parts.length > 1 && last.length < 120 && notice.test(last)
  const actual = isNotice ? last : noticeAtEnd.exec(last)?.[0]
  if (!actual) return oneLine(alt)
  report('office-alt-notice-removed', picture, ancestors, {attribute: 'alt', actual})
  return oneLine(alt).slice(0, -actual.length).trim()
}
