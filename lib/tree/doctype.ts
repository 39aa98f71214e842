import type {Doctype, Root} from 'hast'
import {writtenText} from './source.js'

export const htmlDoctype = '<!DOCTYPE html>'

export function createDoctype(written: string): Doctype {
  return /^<!doctype\s+html\s*>$/i.test(written)
    ? {type: 'doctype'}
    : {type: 'doctype', data: {written}}
}

/** A doctype with its identifiers, which rehype-parse drops and the source still has. */
export function doctypeText(doctype: Doctype, source: string): string {
  if (doctype.data?.written) return doctype.data.written
  const written = writtenText(doctype, source).replace(/\r\n?/g, '\n')
  return /^<!doctype[^>]*>$/i.test(written)
    ? (createDoctype(written).data?.written ?? htmlDoctype)
    : htmlDoctype
}

/** The doctype of a tree as it was written; empty for none and for `<!DOCTYPE html>`. */
export function writtenDoctype(tree: Root): string {
  return tree.children.find((node) => node.type === 'doctype')?.data?.written ?? ''
}
