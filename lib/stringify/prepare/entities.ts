import {decodeHTMLStrict} from 'entities/decode'
import type {Element, Root} from 'hast'
import {infoOf} from '../../standard/attributes.js'
import {rewrite} from '../../tree/walk.js'
import {declaredEntities} from '../../standard/xml-syntax.js'
import {parseHtml} from '../../syntax/html/parse-html.js'

/** Entities that refer to each other can multiply without end. Past these, a reference stays text. */
const mostCharacters = 1_000_000
const mostLevels = 8

/** Writes out the entities of an XHTML page whose output no longer has the doctype that declares them. */
export function expandEntities(tree: Root, doctype: string): void {
  const entities = declaredEntities(doctype)
  let room = mostCharacters

  function expand(text: string): string {
    for (let level = 0; level < mostLevels; level++) {
      text = text.replace(/&([^\s&;]+);/g, (reference, name: string) => {
        const value = entities.get(name)
        return value === undefined || (room -= value.length + 1) < 0 ? reference : value
      })
    }
    return text
  }

  function expandAttributes({data, properties}: Element): void {
    for (const [name, {written}] of Object.entries(data?.writtenValues ?? {})) {
      const {property} = infoOf(name)
      if (property in properties && written.includes('&'))
        properties[property] = decodeHTMLStrict(expand(written.slice(1, -1)))
    }
    delete data?.writtenValues
  }

  rewrite(tree, (node) => {
    if (node.type === 'element') expandAttributes(node)
    if (node.type !== 'raw' || node.data?.kept !== 'reference') return undefined
    const start = node.position?.start ?? {line: 1, column: 1}
    const options = {context: 'template', closesBySlash: true, locate: () => start}
    return parseHtml(expand(node.value), options).tree.children
  })
}
