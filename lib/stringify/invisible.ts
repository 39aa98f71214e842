import {decodeHTML} from 'entities/decode'
import type {Nodes} from 'hast'
import {writtenStartTag, writtenText} from '../tree/source.js'

/** Soft hyphens, joiners, direction marks, odd spaces and controls: an editor shows none of them. */
export const invisibleCharacters =
  '\\u034F\\x7F-\\x9F\\xAD\\u061C\\u180E\\u2000-\\u200F\\u2028-\\u202F\\u205F-\\u206F\\uFEFF'

const invisible = new RegExp(`^[${invisibleCharacters}]$`)

/** Tells which invisible characters the author wrote as references, so that they stay visible. */
export class InvisibleReferences {
  private inSource: Set<string> | undefined
  private readonly isAlsoLiteral = new Map<string, boolean>()
  private last: {node: Nodes; references: Set<string> | undefined} | undefined

  constructor(
    private readonly source: string,
    private readonly isXmlSource: boolean,
    private readonly currentNode: () => Nodes
  ) {}

  has(character: string): boolean {
    if (!invisible.test(character)) return false
    const {source, isAlsoLiteral} = this
    if (!(this.inSource ??= this.referencesIn(source)).has(character)) return false
    if (!isAlsoLiteral.has(character)) isAlsoLiteral.set(character, source.includes(character))
    return !isAlsoLiteral.get(character) || (this.inCurrentNode()?.has(character) ?? true)
  }

  private inCurrentNode(): Set<string> | undefined {
    const {source} = this
    const node = this.currentNode()
    if (this.last?.node !== node) {
      const written =
        node.type === 'element'
          ? source.slice(node.position?.start.offset, writtenStartTag(node, source)?.end ?? 0)
          : writtenText(node, source)
      this.last = {node, references: written ? this.referencesIn(written) : undefined}
    }
    return this.last.references
  }

  private referencesIn(text: string): Set<string> {
    const characters = new Set<string>()
    for (const reference of new Set(text.match(/&#?\w+;?/g))) {
      const code = this.isXmlSource && reference[1] === '#' && Number(`0${reference.slice(2, -1)}`)
      characters.add(code ? String.fromCharCode(code) : decodeHTML(reference).charAt(0))
    }
    return characters
  }
}
