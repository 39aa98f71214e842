import {SaxesParser} from 'saxes'

/** The text of an XML document. Throws if it is not well-formed, or misuses namespaces. */
export function xmlText(xml) {
  const parser = new SaxesParser({xmlns: true})
  let text = ''
  parser.on('text', (value) => (text += value))
  parser.on('cdata', (value) => (text += value))
  parser.write(xml).close()
  return text
}
