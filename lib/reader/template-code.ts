import type {Delimiters} from '../options/parse.js'
import type {NoteFault} from './faults.js'
import {lastAtOrBefore} from '../html/locate.js'

export interface CodeSpan {
  start: number
  end: number
  /** It may branch, loop or print tags, rather than stand for one value. */
  isLogic: boolean
}

/** The template code in a source. */
export class TemplateCode {
  /** The source with each piece of code blanked by as many letters, so that it reads as a word. */
  readonly masked: string
  private readonly starts: number[]

  constructor(
    readonly source: string,
    readonly spans: CodeSpan[] = []
  ) {
    this.starts = spans.map(({start}) => start)
    let from = 0
    const pieces = spans.flatMap(({start, end}) => {
      const before = source.slice(from, start)
      from = end
      return [before, 'x'.repeat(end - start)]
    })
    this.masked = spans.length === 0 ? source : pieces.join('') + source.slice(from)
  }

  /** The spans that start in a range, if there are any. */
  within(start: number, end: number): CodeSpan[] | undefined {
    if (this.spans.length === 0) return undefined
    const first = lastAtOrBefore(this.starts, start - 1) + 1
    const last = lastAtOrBefore(this.starts, end - 1) + 1
    return first < last ? this.spans.slice(first, last) : undefined
  }

  /** Whether only whitespace lies between a range and a piece of logic. */
  touchesLogic(start: number, end: number): boolean {
    const before = this.spans[lastAtOrBefore(this.starts, start - 1)]
    const after = this.spans[lastAtOrBefore(this.starts, end - 1) + 1]
    const isBlank = (from: number, to: number): boolean => !/\S/.test(this.source.slice(from, to))
    return (
      (before !== undefined && before.isLogic && isBlank(before.end, start)) ||
      (after !== undefined && after.isLogic && isBlank(end, after.start))
    )
  }
}

const builtIn: Delimiters[] = [
  ['<%--', '--%>'],
  ['<%', '%>'],
  ['<#', '#>'],
  ['{{!--', '--}}'],
  ['{{{', '}}}'],
  ['{{', '}}'],
  ['{%', '%}']
]
const phpOpener = String.raw`<\?(?:php\b|=|\s(?!\s*xml\b)|(?=\$|(?:echo|print|if|else|end\w+|for|foreach|while|include|require)\b|\}))`
const frontMatter = /^---[ \t]*\r?\n(?:[\w#][\s\S]{0,20000}?\n)?---[ \t]*(?=\r?\n|$)/
const logicInBraces = /^\{\{[~-]?\s*(?:[#/^>]|(?:if|else|end|range|with|block|define|template)\b)/

/** `{{` is common in scripts and prose. What follows is no code if it leaves its element. */
const leavesElement = /<\/(?:script|style|textarea|title|pre|code)\b|-->/i

export function findTemplateCode(
  source: string,
  own: readonly Delimiters[],
  note: NoteFault
): TemplateCode {
  const pairs = [...own].sort((left, right) => right[0].length - left[0].length).concat(builtIn)
  const openers = pairs.map(([open]) => open.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'))
  const opener = new RegExp([...openers, phpOpener].join('|'), 'gi')
  const findClose = cachedSearch(source)
  const spans: CodeSpan[] = []

  let isValidPhp = true

  const matter = frontMatter.exec(source)
  if (matter) spans.push({start: 0, end: matter[0].length, isLogic: true})
  opener.lastIndex = matter?.[0].length ?? 0

  for (let match = opener.exec(source); match; match = opener.exec(source)) {
    const start = match.index
    const pair = pairs.find(([open]) => open === match[0])
    const end = pair ? findEnd(pair, start) : findEndOfPhp(start)
    if (end === undefined) continue
    const code = source.slice(start, end)
    const isValue = code.startsWith('{{') ? !logicInBraces.test(code) : /^<[?%#]=/.test(code)
    spans.push({start, end, isLogic: !isValue})
    opener.lastIndex = end
  }
  return new TemplateCode(source, spans)

  /** From the first block that is not valid PHP on, each ends at its first `?>`. */
  function findEndOfPhp(start: number): number {
    const end = isValidPhp ? endOfPhp(source, start) : undefined
    if (end !== undefined) return end
    isValidPhp = false
    return Math.min(findClose('?>', start + 2) + 2, source.trimEnd().length)
  }

  function findEnd(pair: Delimiters, start: number): number | undefined {
    const [open, close] = pair
    const from = start + open.length
    const closeAt = findClose(close, from)
    if (closeAt === Infinity) {
      if (open === '<%' || own.includes(pair))
        note('template-unclosed', start, from, {actual: open, expected: close})
      return undefined
    }
    const isServerCode = open.startsWith('<%') || open === '{{!--' || own.includes(pair)
    if (isServerCode) return closeAt + close.length
    const isAmbiguous =
      findClose(open, from) < closeAt || leavesElement.test(source.slice(from, closeAt))
    return isAmbiguous ? undefined : closeAt + close.length
  }
}

/** `indexOf` for rising offsets that never searches a stretch twice. */
function cachedSearch(source: string): (text: string, from: number) => number {
  const found = new Map<string, number>()
  return (text, from) => {
    let index = found.get(text) ?? -1
    if (index < from) {
      index = source.indexOf(text, from)
      found.set(text, index === -1 ? (index = Infinity) : index)
    }
    return index
  }
}

/** PHP ends at a `?>` outside strings and block comments. */
function endOfPhp(source: string, start: number): number | undefined {
  const token = /\?>|["']|\/\*|\/\/|#(?!\[)|<<<[ \t]*["']?(\w+)/g
  token.lastIndex = start + 2
  for (let match = token.exec(source); match; match = token.exec(source)) {
    const [text, heredoc] = match
    if (text === '?>') return token.lastIndex
    let closer = /(?=\?>)|[\r\n]/g
    if (heredoc) closer = new RegExp(`\\n[ \\t]*${heredoc}\\b`, 'g')
    else if (text === '/*') closer = /\*\//g
    else if (text === '"') closer = /\\[\s\S]|"/g
    else if (text === "'") closer = /\\[\s\S]|'/g
    closer.lastIndex = token.lastIndex
    let found = closer.exec(source)
    while (found?.[0].startsWith('\\')) found = closer.exec(source)
    if (!found) return undefined
    token.lastIndex = closer.lastIndex
  }
  return undefined
}
