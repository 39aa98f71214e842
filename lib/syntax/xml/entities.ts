import {decodeHTMLStrict} from 'entities/decode'
import {declaredEntities, isXmlCharacter} from '../../standard/xml-syntax.js'

const predefined = new Set(['&amp;', '&lt;', '&gt;', '&quot;', '&apos;'])

/** What a reference becomes. It is `kept` as written, or is the fault `html` or `unknown`. */
export interface Resolved {
  value: string
  kind?: 'kept' | 'html' | 'unknown'
}

export type Resolve = (reference: string) => Resolved

/** An entity that the doctype may define stays a reference: nothing is fetched or expanded. */
export function createResolver(doctype: string, source: string, isXhtml: boolean): Resolve {
  const own = declaredEntities(doctype)
  // An external subset or a parameter entity can declare any name.
  const mayDeclareMore = /^<!doctype\s+[^\s[]+\s+(?:public|system)|%[^\s%;]+;/i.test(doctype)
  const isXml11 = /^<\?xml\s+version\s*=\s*["']1\.1/.test(source)

  return (reference) => {
    const value = decodeHTMLStrict(reference)
    if (predefined.has(reference)) return {value}
    if (reference[1] === '#') {
      const code = Number(`0${reference.slice(2, -1)}`)
      // XML 1.1 allows control characters, but only as references.
      if (isXml11 && code > 0 && code < 0x20) return {value: reference, kind: 'kept'}
      // Only HTML reads `&#133;` as windows-1252 would.
      return {value: isXmlCharacter(code) ? String.fromCodePoint(code) : value}
    }
    const isHtml = value !== reference
    if (own.has(reference.slice(1, -1))) return {value: reference, kind: 'kept'}
    if (isHtml && isXhtml) return {value}
    if (mayDeclareMore) return {value: reference, kind: 'kept'}
    return {value, kind: isHtml ? 'html' : 'unknown'}
  }
}
