import {decodeHTML} from 'entities/decode'
import type {Nodes} from 'hast'
import {joinSurrogates, surrogatePair} from '../syntax/references.js'
import {writtenStartTag, writtenText} from '../tree/source.js'

/** Soft hyphens, joiners, direction marks, odd spaces and controls: an editor shows none of them. */
export const invisibleCharacters =
  '\\u034F\\x7F-\\x9F\\xAD\\u061C\\u180E\\u2000-\\u200F\\u2028-\\u202F\\u205F-\\u206F\\uFEFF'

const invisible = new RegExp(`^[${invisibleCharacters}]$`)

interface Spellings {
  node: Nodes
  /** Not set if its source is not known. */
  references: Set<string> | undefined
  /** Each pair of surrogate references, by the one reference that it stands for. */
  pairs: Map<string, string>
}

/** Tells which invisible characters the author wrote as references, so that they stay visible. */
export class InvisibleReferences {
  private inSource: Set<string> | undefined
  private readonly isAlsoLiteral = new Map<string, boolean>()
  private last: Spellings | undefined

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
    return (
      !isAlsoLiteral.get(character) || (this.inCurrentNode().references?.has(character) ?? true)
    )
  }

  /** `&#55357;&#56842;` for 😊, if the current node was written so. Browsers show that as two `�`. */
  pairFor(character: string): string | undefined {
    const {pairs} = this.inCurrentNode()
    return pairs.get(`&#${character.codePointAt(0)};`)
  }

  private inCurrentNode(): Spellings {
    const {source} = this
    const node = this.currentNode()
    if (this.last?.node !== node) {
      const written =
        node.type === 'element'
          ? source.slice(node.position?.start.offset, writtenStartTag(node, source)?.end ?? 0)
          : writtenText(node, source)
      const pairs = new Map(
        written.match(surrogatePair)?.map((pair) => [joinSurrogates(pair), pair])
      )
      this.last = {node, references: written ? this.referencesIn(written) : undefined, pairs}
    }
    return this.last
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
