import type {Element, Root, RootContent} from 'hast'
import {QuoteType, Tokenizer, type TokenizerCallbacks} from 'htmlparser2'
import type {Point, Position} from 'unist'
import type {Locate} from '../../tree/locate.js'
import {onceByName} from '../../standard/name-tables.js'
import {nameBetween} from '../../tree/names.js'
import {addData, appendChild, createElement, isBlank} from '../../tree/nodes.js'
import {writtenText} from '../../tree/source.js'
import {rewrite} from '../../tree/walk.js'
import {isXmlName} from '../../standard/xml-syntax.js'
import {attributeShare, Budget, faultShare} from '../budget.js'
import {LimitError, type Fault, type NoteFault} from '../faults.js'
import type {Parsed} from '../html/parse-html.js'
import {LiteralText} from '../literal-text.js'
import {normalizeNewlines} from '../references.js'
import type {TemplateCode} from '../template-code.js'
import {createResolver, type Resolve} from './entities.js'
import {findDoctype, hideStrayBrackets} from './prepare.js'
import {readPieces, type Piece} from './text.js'
import {setValue} from './values.js'

export interface XmlOptions {
  locate: Locate
  isDeclaredEmpty: (tagName: string) => boolean
  maxDepth: number
  maxNodes: number
  /** HTML's entities are known without a doctype. */
  isXhtml?: boolean
}

/** Reads XML however broken. Names keep their case, and `properties` has attributes as written. */
export function parseXml(code: TemplateCode, options: XmlOptions): Parsed {
  const builder = new XmlBuilder(code, options)
  const tokenizer = new Tokenizer({xmlMode: true, decodeEntities: false}, builder)
  tokenizer.write(builder.text)
  tokenizer.end()
  const {tree, faults, hasBadName} = builder
  if (faults.length === 0 && !hasBadName && code.spans.length === 0 && hasOneRoot(tree))
    addData(tree, {wellFormed: true})
  if (tree.data?.wellFormed && !options.isXhtml) keepSpeltSpace(tree, code.source)
  return {tree, faults, mayParseOtherwise: false}
}

function hasOneRoot({children}: Root): boolean {
  const [root, ...more] = children.filter(
    (node) =>
      node.type === 'element' ||
      (node.type === 'text' && (!isBlank(node) || node.data?.cdata)) ||
      node.data?.kept === 'reference'
  )
  return root?.type === 'element' && more.length === 0
}

/** Whitespace that is spelt `&#10;` is meant, and is no indentation. */
function keepSpeltSpace(tree: Root, source: string): void {
  if (!source.includes('&#')) return
  rewrite(tree, (node) => {
    if (!isBlank(node) || node.data) return undefined
    const value = normalizeNewlines(writtenText(node, source))
    if (!value.includes('&#')) return undefined
    return [{type: 'raw', value, data: {kept: 'reference'}, position: node.position}]
  })
}

const isName = onceByName(isXmlName)

class XmlBuilder implements TokenizerCallbacks {
  readonly tree: Root = {type: 'root', children: [], data: {syntax: 'xml'}}
  readonly faults: Fault[] = []
  /** What the tokenizer reads: the source, without what would mislead it. */
  readonly text: string
  /** The printer mends and reports such a name. */
  hasBadName = false
  private readonly doctypeStart: number | undefined
  private readonly resolve: Resolve
  private readonly open: Element[] = []
  /** Only kept from the first end tag on that does not fit. */
  private openCounts: Map<string, number> | undefined
  private readonly literalText: LiteralText
  private readonly literalValues: LiteralText
  private lastPoint: Point = {line: 1, column: 1}
  private element = createElement('')
  private tagStart = 0
  private readonly attribute = {name: '', start: 0, from: 0, to: 0}
  /** The offset up to which the source is in the tree. */
  private done = 0
  private readonly budget: Budget

  constructor(
    private readonly code: TemplateCode,
    private readonly options: XmlOptions
  ) {
    this.budget = new Budget(options.maxNodes)
    this.literalText = new LiteralText(code, /[&<\r]/g)
    this.literalValues = new LiteralText(code, /[&<\r\n\t{]/g)
    const place = findDoctype(code.masked)
    this.doctypeStart = place?.start
    const doctype = place ? code.source.slice(place.start, place.end) : ''
    this.resolve = createResolver(doctype, code.source, options.isXhtml ?? false)
    this.text = hideStrayBrackets(code.masked, place)
  }

  // Text is whatever lies between the other tokens, so none is lost when the tokenizer gives up.
  ontext = (): void => undefined
  ontextentity = this.ontext
  onattribentity = this.ontext

  onopentagname(start: number, end: number): void {
    const tagName = this.nameAt(start, end)
    this.element = {type: 'element', tagName, properties: {}, children: [], position: undefined}
    this.tagStart = start - 1
    this.hasBadName ||= !isName(tagName)
  }

  onattribname(start: number, end: number): void {
    const {attribute} = this
    attribute.name = this.nameAt(start, end)
    attribute.start = start
    attribute.from = attribute.to = end
  }

  onattribdata(from: number, to: number): void {
    this.attribute.from = from
    this.attribute.to = to
  }

  onattribend(quote: QuoteType, end: number): void {
    const {element} = this
    const {name, start, from} = this.attribute
    this.budget.spend(attributeShare, start)
    // <Person phone=555/> closes itself; the slash is no part of the value.
    const to =
      this.attribute.to -
      Number(quote === QuoteType.Unquoted && this.text.startsWith('/>', end - 1))
    if (Object.hasOwn(element.properties, name) || name === '__proto__') {
      return this.note('repeated-attribute', start, end, {name, tag: element.tagName})
    }
    this.hasBadName ||= !isName(name)
    const isQuoted = quote === QuoteType.Double || quote === QuoteType.Single
    if (isQuoted && this.literalValues.covers(from, to)) {
      element.properties[name] = this.code.source.slice(from, to)
      return
    }
    const faultCount = this.faults.length
    if (!isQuoted) this.note('xml-attribute-repaired', start, end, {name})
    const pieces = this.pieces(from, to)
    const isSound = this.faults.length === faultCount
    const written = isSound ? this.code.source.slice(from - 1, to + 1) : undefined
    if (quote === QuoteType.NoValue) element.properties[name] = name
    else setValue(element, name, pieces, written, this.resolve)
  }

  onopentagend(end: number): void {
    const {element, open, options} = this
    const start = this.tagStart
    this.add(element, start, end + 1)
    if (this.text[end - 1] === '/' || options.isDeclaredEmpty(element.tagName)) return
    if (options.maxDepth && open.length >= options.maxDepth)
      throw new LimitError('nesting-too-deep', options.maxDepth, start)
    open.push(element)
    if (this.openCounts) this.count(element.tagName, 1)
  }

  onselfclosingtag(end: number): void {
    this.add(this.element, this.tagStart, end + 1)
  }

  onclosetag(nameStart: number, nameEnd: number): void {
    const start =
      this.text[nameStart - 2] === '<' ? nameStart - 2 : this.text.lastIndexOf('<', nameStart)
    const end = this.text.indexOf('>', nameEnd) + 1 || this.text.length
    const tag = this.nameAt(nameStart, nameEnd)
    this.addText(start)
    this.done = end
    if (this.open.at(-1)?.tagName === tag) return this.close(end, true)
    if (!this.count(tag, 0)) {
      if (!this.options.isDeclaredEmpty(tag)) this.note('stray-end-tag', start, end, {tag})
      return
    }
    while (this.open.at(-1)?.tagName.toLowerCase() !== tag.toLowerCase()) this.close(start, false)
    this.close(end, this.open.at(-1)?.tagName === tag)
  }

  oncdata(start: number, end: number, endOffset: number): void {
    const value = normalizeNewlines(this.code.source.slice(start, end - endOffset))
    this.add({type: 'text', value, data: {cdata: true}}, start - 9, end + 1)
  }

  oncomment(start: number, end: number, endOffset: number): void {
    const value = normalizeNewlines(this.code.source.slice(start, end - endOffset))
    this.add({type: 'comment', value}, this.text.lastIndexOf('<', start - 1), end + 1)
  }

  ondeclaration(start: number, end: number): void {
    const written = normalizeNewlines(this.code.source.slice(start - 2, end + 1))
    this.addText(start - 2)
    const isInProlog = (): boolean =>
      this.tree.children.every(
        (node) => node.type !== 'element' && (node.type !== 'text' || isBlank(node))
      )
    if (start - 2 === this.doctypeStart && isInProlog())
      return this.add({type: 'doctype', data: {written}}, start - 2, end + 1)
    this.note('malformed-comment', start - 2, end + 1, {actual: written})
    this.add({type: 'comment', value: written.slice(2, -1)}, start - 2, end + 1)
  }

  onprocessinginstruction(start: number, contentEnd: number): void {
    const end = this.text.indexOf('>', contentEnd) + 1 || this.text.length
    const body = normalizeNewlines(this.code.source.slice(start, end)).replace(/\??>$/, '')
    const isDeclaration = /^xml\s/i.test(body) && !/\S/.test(this.text.slice(0, start - 2))
    const [target = ''] = body.split(/[ \t\n]/, 1)
    if (isDeclaration || (isXmlName(target) && target.toLowerCase() !== 'xml')) {
      return this.add(
        {
          type: 'raw',
          value: `<?${body}?>`,
          data: {kept: isDeclaration ? 'declaration' : 'instruction'}
        },
        start - 2,
        end
      )
    }
    this.note('malformed-comment', start - 2, end, {actual: `<?${body}`})
    this.add({type: 'comment', value: `?${body}?`}, start - 2, end)
  }

  onend(): void {
    this.addText(this.text.length)
    while (this.open.length > 0) this.close(this.text.length, false)
  }

  private readonly note: NoteFault = (id, start, end, args) => {
    this.faults.push({id, start, end, args})
    this.budget.spend(faultShare, start)
  }

  private pieces(from: number, to: number): Piece[] {
    if (from < to && this.literalText.covers(from, to))
      return [{value: this.code.source.slice(from, to), kept: undefined, start: from, end: to}]
    return readPieces(this.code, from, to, this.resolve, this.note)
  }

  private addText(upTo: number): void {
    if (upTo <= this.done) return
    const parent = this.open.at(-1) ?? this.tree
    for (const {value, kept, start, end} of this.pieces(this.done, upTo)) {
      const position = this.position(start, end)
      const last = parent.children.at(-1)
      if (kept) appendChild(parent, {type: 'raw', value, data: {kept}, position})
      else if (last?.type === 'text' && !last.data) last.value += value
      else appendChild(parent, {type: 'text', value, position})
    }
    this.done = upTo
  }

  private add(node: RootContent, start: number, end: number): void {
    // It counts with the text before it.
    this.budget.spend(2, start)
    this.addText(start)
    this.done = Math.min(end, this.text.length)
    node.position = this.position(start, this.done)
    appendChild(this.open.at(-1) ?? this.tree, node)
  }

  private close(end: number, isByOwnTag: boolean): void {
    const element = this.open.pop()
    if (!element?.position) return
    const {
      start: {offset: from = 0},
      end: {offset: to = 0}
    } = element.position
    if (!isByOwnTag) this.note('missing-end-tag', from, to, {tag: element.tagName})
    element.position.end = this.pointAt(end)
    if (this.openCounts) this.count(element.tagName, -1)
  }

  /** How many elements of a name are open. An end tag in another letter case still closes one. */
  private count(tagName: string, change: number): number {
    if (!this.openCounts) {
      this.openCounts = new Map()
      for (const element of this.open) this.count(element.tagName, 1)
    }
    const count = (this.openCounts.get(tagName.toLowerCase()) ?? 0) + change
    this.openCounts.set(tagName.toLowerCase(), count)
    return count
  }

  private nameAt(start: number, end: number): string {
    return nameBetween(this.code.source, start, end)
  }

  /** A node mostly starts where the last one ended, and then shares that point. */
  private pointAt(offset: number): Point {
    if (this.lastPoint.offset !== offset) this.lastPoint = this.options.locate(offset)
    return this.lastPoint
  }

  private position(start: number, end: number): Position {
    return {start: this.pointAt(start), end: this.pointAt(end)}
  }
}
