import type {Element} from 'hast'
import {languageOf, type Language} from '../standard/scripts.js'
import {writtenText} from '../tree/source.js'
import {normalizeNewlines} from '../syntax/references.js'
import {endOfRawText} from '../syntax/html/raw-text.js'
import type {Escaper} from './escape.js'

/** A quick test, which spares most scripts a copy. */
const mayEndElement = /<(?:!--|\/(?:script|style|xmp|iframe|noembed|noframes))/i

function unicodeEscape(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

function cssEscape(character: string): string {
  return `\\${character.codePointAt(0)?.toString(16)} `
}

/** The content of a `script`, `style` or their like, in which HTML reads no references. */
export function printRawText(
  value: string,
  element: Element,
  escaper: Escaper,
  {isXml, escapeScripts, hasCode}: {isXml: boolean; escapeScripts: boolean; hasCode: () => boolean}
): string {
  const {tagName, children} = element
  const language = languageOf(element)
  const spell = language === 'css' ? cssEscape : language === 'other' ? undefined : unicodeEscape
  let text = escaper.literal(value, `\`<${tagName}>\``, spell)
  // As it stood in well-formed XHTML, it needs no protection: `<!-- … -->` stays a comment.
  const {xmlSource} = escaper
  if (xmlSource && children[0] && normalizeNewlines(writtenText(children[0], xmlSource)) === value)
    return text
  if (escapeScripts && language === 'javascript') text = text.replace(/<\/(?=[a-z])/gi, '<\\/')

  // Text that another plugin put here must not end the element. Template code may only seem to.
  if (
    tagName !== 'plaintext' &&
    mayEndElement.test(text) &&
    endOfRawText(`${text}</${tagName}>`, 0, tagName) !== text.length &&
    !hasCode()
  ) {
    text = text
      .replace(new RegExp(`<(?=/${tagName})`, 'gi'), '<\\')
      .replace(/<!--(?![^]*-->)/, '<\\!--')
  }
  return isXml ? protectFromXml(text, language, tagName, escaper) : text
}

/** Makes the text mean the same to an XML parser as to an HTML parser, where the language allows. */
function protectFromXml(
  text: string,
  language: Language,
  tagName: string,
  escaper: Escaper
): string {
  const outsideCdata = text.replace(/<!\[CDATA\[[^]*?(?:\]\]>|$)/g, (section) =>
    section.endsWith(']]>') ? '' : '<'
  )
  if (!/[<&]|\]\]>/.test(outsideCdata)) return text
  if (language === 'json') return text.replace(/[<&]|(?<=\]\])>/g, unicodeEscape)
  if (language === 'other') {
    return tagName === 'script'
      ? `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`
      : escaper.text(text)
  }
  // `]]>` is far more often in a string than in `a[b[0]]>1`; each gets the spelling that keeps it.
  const body = text
    .replace(/(\/\/|\/\*)[ \t]*(?:<!\[CDATA\[|\]\]>)/g, '$1')
    .replace(/\]\]>/g, (_, offset: number, whole: string) => {
      const line = whole.slice(whole.lastIndexOf('\n', offset) + 1, offset).slice(-500)
      return /^(?:[^"'`]|"[^"]*"|'[^']*'|`[^`]*`)*$/.test(line) ? ']] >' : ']]\\>'
    })
  // A line comment may end the script, and `<!--` and `-->` only work at the start of a line.
  return `/*<![CDATA[*/${/^[ \t]*\n/.test(body) ? '' : '\n'}${body}${/\n[ \t]*$/.test(body) ? '' : '\n'}/*]]>*/`
}
