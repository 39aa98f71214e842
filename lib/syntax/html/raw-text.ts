import {decodeXML} from 'entities/decode'

const endTags = new Map<string, RegExp>()

/** Where the text of a `script`, `style`, `title` or their like ends: at its end tag, or the end. */
export function endOfRawText(source: string, from: number, tagName: string): number {
  if (tagName === 'plaintext') return source.length
  if (tagName === 'script') return endOfScript(source, from)
  const endTag = endTags.get(tagName) ?? new RegExp(`</${tagName}[\\t\\n\\f\\r />]`, 'gi')
  endTags.set(tagName, endTag)
  endTag.lastIndex = from
  return endTag.exec(source)?.index ?? source.length
}

const scriptTag = /<!--|<\/?script[\t\n\f\r />]/gi
const escapedScriptTag = /-->|<\/?script[\t\n\f\r />]/gi

/**
 * After `<!--`, a `<script>` hides the next `</script>`:
 * https://html.spec.whatwg.org/#script-data-double-escaped-state
 */
function endOfScript(source: string, from: number): number {
  let state: 'plain' | 'escaped' | 'double' = 'plain'
  for (;;) {
    const pattern: RegExp = state === 'plain' ? scriptTag : escapedScriptTag
    pattern.lastIndex = from
    const match = pattern.exec(source)
    if (!match) return source.length
    from = match.index + 2
    if (match[0] === '<!--') state = 'escaped'
    else if (match[0] === '-->') state = 'plain'
    else if (match[0][1] !== '/') state = state === 'plain' ? state : 'double'
    else if (state === 'double') state = 'escaped'
    else return match.index
  }
}

/** What an XML parser makes of a script or style. Markers that comments hide work in HTML too. */
export function readAsXml(text: string): string {
  if (/(?:\/\/|\/\*)[ \t]*(?:-->)?<!\[CDATA\[/.test(text)) return text
  const pieces = text.split(/<!\[CDATA\[|\]\]>/)
  const isEscaped = (piece: string): boolean => !/<|&(?!#?\w+;)/.test(piece)
  if (!text.includes('<![CDATA[')) return isEscaped(text) ? decodeXML(text) : text
  return pieces.map((piece, index) => (index % 2 === 0 ? decodeXML(piece) : piece)).join('')
}
