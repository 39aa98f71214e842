// Astro's expressions are JavaScript that holds markup, which holds expressions again.
import {voidElements} from '../../standard/elements.js'
import {branches, closes, opens} from './language.js'
import type {BlockPart, Language, Stretch} from './language.js'
import type {Search} from './search.js'

const deepestNesting = 200

/** `<` starts a tag where a value can start, and elsewhere it compares. */
const inScript =
  /[{}]|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`|\/\/.*|\/\*[^]*?(?:\*\/|$)|<(?=[a-zA-Z>])(?<=(?:[({[,?:&|=>]|\breturn|\*\/|\/\/.{0,200}\n)\s{0,200}<)/g
const inMarkup = /\{|<!--[^]*?(?:-->|$)|<\/[^<>]*>|<>|<[a-zA-Z][^\s/>{]*/g
const inTag = /\{|"[^"]*"|'[^']*'|`[^`]*`|\/?>/g

/** Reads one expression. Each method gives the offset after what it has read, or -1 if that never ends. */
class Expression {
  /** The code around the markup. */
  readonly stretches: Stretch[] = []

  constructor(private readonly source: string) {}

  readScript(start: number, depth: number): number {
    let [from, index, braces] = [start, start + 1, 1]
    while (depth < deepestNesting && index !== -1) {
      const token = this.next(inScript, index)
      if (!token) break
      index = token.index + token[0].length
      if (token[0] === '{') braces++
      else if (token[0] === '}' && --braces === 0) {
        this.add(from, index, from === start ? undefined : closes('astro'))
        return index
      } else if (token[0] === '<') {
        this.add(from, token.index, from === start ? opens('astro') : branches)
        from = index = this.readElement(token.index, depth + 1)
      }
    }
    return -1
  }

  private readElement(start: number, depth: number): number {
    let [index, open] = [start, 0]
    do {
      const token = this.next(inMarkup, index)
      if (!token) return -1
      const [text] = token
      index = token.index + text.length
      if (text === '{') index = this.readScript(token.index, depth)
      else if (text === '<>' || text === '</>') {
        this.add(token.index, index, (text === '<>' ? opens : closes)('fragment'))
        open += text === '<>' ? 1 : -1
      } else if (text.startsWith('</')) open--
      else if (!text.startsWith('<!')) {
        index = this.readAttributes(index, depth)
        const isOpen = this.source[index - 2] !== '/' && !voidElements.has(text.slice(1))
        if (isOpen) open++
        if (isOpen && index !== -1 && /^<(?:script|style)$/.test(text))
          index = this.source.indexOf(`</${text.slice(1)}`, index)
      }
    } while (open > 0 && index !== -1)
    return index
  }

  private readAttributes(index: number, depth: number): number {
    for (let token; index !== -1 && (token = this.next(inTag, index));) {
      index = token.index + token[0].length
      if (token[0].endsWith('>')) return index
      if (token[0] !== '{') continue
      // A value is one piece, whatever it holds.
      index = new Expression(this.source).readScript(token.index, depth)
      if (index !== -1) this.add(token.index, index)
    }
    return -1
  }

  private next(pattern: RegExp, from: number): RegExpExecArray | null {
    pattern.lastIndex = from
    return pattern.exec(this.source)
  }

  private add(from: number, to: number, part?: BlockPart): void {
    const text = this.source.slice(from, to)
    const start = to - text.trimStart().length
    if (start < to) this.stretches.push({start, end: from + text.trimEnd().length, part})
  }
}

function read(search: Search, start: number): Stretch[] | undefined {
  return search.attempt(start, () => {
    const expression = new Expression(search.source)
    return expression.readScript(start, 0) === -1 ? undefined : expression.stretches
  })
}

export const astro: Language = {
  names: ['astro'],
  isCompiled: true,
  extensions: /\.astro$/,
  hasComponents: true,
  forms: [
    {
      opener: String.raw`\{`,
      end: (search, start) => read(search, start)?.at(-1)?.end,
      split: (search, start) => (search.source[start - 1] === '=' ? undefined : read(search, start))
    }
  ]
}
