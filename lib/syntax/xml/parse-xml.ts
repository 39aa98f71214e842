import type {Element, Root, RootContent} from 'hast'
import type {Point, Position} from 'unist'
import type {Locate} from '../../tree/locate.js'
import {onceByName} from '../../standard/name-tables.js'
import {isSpace, readStartTag, type WrittenAttribute} from '../../tree/start-tag.js'
import {addData, appendChild, isBlank, startElement} from '../../tree/nodes.js'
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
import {findDoctype, startsTag, type Range} from './prepare.js'
import {readPieces, type Piece} from './text.js'
import {setValue} from './values.js'
import {mayHoldDirective} from '../../messages/directives.js'
import {isAt} from '../../tree/names.js'

export interface XmlOptions {
  locate: Locate
  isDeclaredEmpty: (tagName: string) => boolean
  maxDepth: number
  maxNodes: number
}

/** Reads XML however broken. Names keep their case, and `properties` has attributes as written. */
export function parseXml(code: TemplateCode, options: XmlOptions): Parsed {
  const parsed = new XmlBuilder(code, options).read()
  if (parsed.tree.data?.wellFormed) keepSpeltSpace(parsed.tree, code.source)
  return parsed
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

export class XmlBuilder {
  private readonly tree: Root = {type: 'root', children: [], data: {syntax: 'xml'}}
  private readonly faults: Fault[] = []
  /** The printer mends and reports such a name. */
  protected hasBadName = false
  private mayHaveDirectives = false
  private readonly text: string
  private readonly doctype: Range | undefined
  private readonly resolve: Resolve
  private readonly open: Element[] = []
  /** Only kept from the first end tag on that does not fit. */
  private openCounts: Map<string, number> | undefined
  private readonly literalText: LiteralText
  private readonly literalValues: LiteralText
  private lastPoint: Point = {line: 1, column: 1}
  /** The offset up to which the source is in the tree. */
  private done = 0
  private readonly budget: Budget

  constructor(
    protected readonly code: TemplateCode,
    private readonly options: XmlOptions,
    knowsHtmlEntities = false
  ) {
    this.budget = new Budget(options.maxNodes)
    this.literalText = new LiteralText(code, ['&', '<', '\r'])
    this.literalValues = new LiteralText(code, ['&', '<', '\r', '\n', '\t', '{'])
    this.text = code.masked
    const place = (this.doctype = findDoctype(code.masked))
    const doctype = place ? code.source.slice(place.start, place.end) : ''
    this.resolve = createResolver(doctype, code.source, knowsHtmlEntities)
  }

  /** Text is whatever lies between the other nodes, so a `<` that starts none of them is not lost. */
  read(): Parsed {
    const {text, tree, faults, code} = this
    let start = text.indexOf('<')
    while (start !== -1) {
      const next = text[start + 1]
      if (next === '!' && text[start + 2] !== '>') this.readDeclaration(start)
      else if (next === '?') this.readInstruction(start)
      else if (next === '/') this.readEndTag(start)
      else if (startsTag(text, start)) this.readStartTag(start)
      start = text.indexOf('<', Math.max(start + 1, this.done))
    }
    this.addText(text.length)
    while (this.open.length > 0) this.close(text.length, false)
    if (faults.length === 0 && !this.hasBadName && code.spans.length === 0 && hasOneRoot(tree))
      addData(tree, {wellFormed: true})
    return {tree, faults, mayParseOtherwise: false, mayHaveDirectives: this.mayHaveDirectives}
  }

  /** For XHTML: an element has its attributes, and its content. */
  protected onOpen?(element: Element): void
  protected onClose?(element: Element): void

  private readStartTag(start: number): void {
    const {text, open, options} = this
    const tag = readStartTag(text, start, (options.maxNodes || Infinity) / attributeShare + 1)
    if (!tag) return this.addText(text.length)
    const {end, attributes} = tag
    const name = this.nameAt(start + 1, tag.name)
    const element = startElement(name)
    this.budget.spend(attributes.length * attributeShare, start)
    this.hasBadName ||= !isName(name)
    for (let index = 0; index < attributes.length; index++)
      this.addAttribute(element, attributes[index] as WrittenAttribute)
    this.add(element, start, end)
    this.onOpen?.(element)
    // `<a / >` and `<a b=c/>` close themselves too.
    let last = end - 2
    if (tag.isIrregular) while (isSpace(text.charCodeAt(last))) last--
    if (text[last] === '/' || options.isDeclaredEmpty(name)) return this.onClose?.(element)
    if (options.maxDepth && open.length >= options.maxDepth)
      throw new LimitError('nesting-too-deep', options.maxDepth, start)
    open.push(element)
    if (this.openCounts) this.count(element.tagName, 1)
  }

  private addAttribute(element: Element, attribute: WrittenAttribute): void {
    const {text, code} = this
    const {start, end, value, isQuoted} = attribute
    const name = this.nameAt(start, attribute.name)
    if (Object.hasOwn(element.properties, name) || name === '__proto__')
      return this.note('repeated-attribute', start, end, {name, tag: element.tagName})
    this.hasBadName ||= !isName(name)
    const from = end - Number(isQuoted) - value.length
    // <Person phone=555/> closes itself; the slash is no part of the value.
    const to = end - Number(isQuoted || (value !== '' && text.startsWith('/>', end - 1)))
    if (isQuoted && this.literalValues.covers(from, to)) {
      element.properties[name] = value
      return
    }
    const faultCount = this.faults.length
    if (!isQuoted) this.note('xml-attribute-repaired', start, end, {name})
    const pieces = readPieces(code, from, to, this.resolve, this.note)
    const isSound = this.faults.length === faultCount
    const written = isSound ? code.source.slice(from - 1, to + 1) : undefined
    if (end === start + name.length) element.properties[name] = name
    else setValue(element, name, pieces, written, this.resolve)
  }

  private readEndTag(start: number): void {
    const {text, open} = this
    const current = open.length > 0 ? (this.parent as Element).tagName : ''
    const isExpected =
      current !== '' &&
      text.charCodeAt(start + 2 + current.length) === 62 &&
      isAt(current, text, start + 2)
    if (!isExpected && !startsTag(text, start)) return
    const end = isExpected ? start + current.length + 3 : text.indexOf('>', start) + 1
    const name = isExpected
      ? current
      : (text.slice(start + 2, end).split(/[ \t\n\f\r/>]/, 1)[0] ?? '')
    const tag = this.nameAt(start + 2, name)
    this.addText(start)
    this.done = end
    if (current === tag) return this.close(end, true)
    if (!this.count(tag, 0)) {
      if (!this.options.isDeclaredEmpty(tag)) this.note('stray-end-tag', start, end, {tag})
      return
    }
    while (open.at(-1)?.tagName.toLowerCase() !== tag.toLowerCase()) this.close(start, false)
    this.close(end, open.at(-1)?.tagName === tag)
  }

  /** A comment, a CDATA section, the doctype, or something else that starts with `<!`. */
  private readDeclaration(start: number): void {
    const {text, doctype} = this
    const isComment = text.startsWith('<!--', start)
    if (isComment || text.startsWith('<![CDATA[', start)) {
      const from = start + (isComment ? 4 : 9)
      const close = text.indexOf(isComment ? '-->' : ']]>', from)
      if (!isComment && from === text.length) return
      const to = close === -1 ? text.length : close
      const value = this.written(from, to)
      this.mayHaveDirectives ||= mayHoldDirective(value)
      const node = isComment ? {type: 'comment', value} : {type: 'text', value, data: {cdata: true}}
      return this.add(node as RootContent, start, to + 3)
    }
    const end = start === doctype?.start ? doctype.end : text.indexOf('>', start) + 1
    if (end === 0) return this.addText(text.length)
    const written = this.written(start, end)
    this.addText(start)
    const isInProlog = (): boolean =>
      this.tree.children.every(
        (node) => node.type !== 'element' && (node.type !== 'text' || isBlank(node))
      )
    if (start === doctype?.start && isInProlog())
      return this.add({type: 'doctype', data: {written}}, start, end)
    this.note('malformed-comment', start, end, {actual: written})
    this.mayHaveDirectives ||= mayHoldDirective(written)
    this.add({type: 'comment', value: written.slice(2, -1)}, start, end)
  }

  private readInstruction(start: number): void {
    const close = this.text.indexOf('?>', start + 2)
    if (close === -1) return this.addText(this.text.length)
    const [body, end] = [this.written(start + 2, close), close + 2]
    const isDeclaration = /^xml\s/i.test(body) && !/\S/.test(this.text.slice(0, start))
    const [target = ''] = body.split(/[ \t\n]/, 1)
    if (isDeclaration || (isXmlName(target) && target.toLowerCase() !== 'xml')) {
      const kept = isDeclaration ? 'declaration' : 'instruction'
      return this.add({type: 'raw', value: `<?${body}?>`, data: {kept}}, start, end)
    }
    this.note('malformed-comment', start, end, {actual: `<?${body}`})
    this.add({type: 'comment', value: `?${body}?`}, start, end)
  }

  private written(from: number, to: number): string {
    return normalizeNewlines(this.code.source.slice(from, to))
  }

  private readonly note: NoteFault = (id, start, end, args) => {
    this.faults.push({id, start, end, args})
    this.budget.spend(faultShare, start)
  }

  private addText(upTo: number): void {
    const {done, code} = this
    if (upTo <= done) return
    if (this.literalText.covers(done, upTo))
      this.addPiece(code.source.slice(done, upTo), done, upTo)
    else
      for (const {value, kept, start, end} of readPieces(code, done, upTo, this.resolve, this.note))
        this.addPiece(value, start, end, kept)
    this.done = upTo
  }

  private addPiece(value: string, start: number, end: number, kept?: Piece['kept']): void {
    const {parent} = this
    const {children} = parent
    const position = this.position(start, end)
    const last = children.length > 0 ? children[children.length - 1] : undefined
    if (kept) appendChild(parent, {type: 'raw', value, data: {kept}, position})
    else if (last?.type === 'text' && !last.data) last.value += value
    else appendChild(parent, {type: 'text', value, position})
  }

  private get parent(): Element | Root {
    return this.open.length > 0 ? (this.open[this.open.length - 1] as Element) : this.tree
  }

  private add(node: RootContent, start: number, end: number): void {
    // It counts with the text before it.
    this.budget.spend(2, start)
    this.addText(start)
    this.done = Math.min(end, this.text.length)
    node.position = this.position(start, this.done)
    appendChild(this.parent, node)
  }

  private close(end: number, isByOwnTag: boolean): void {
    const element = this.open.pop()
    if (!element?.position) return
    const {start, end: afterTag} = element.position
    if (!isByOwnTag)
      this.note('missing-end-tag', start.offset ?? 0, afterTag.offset ?? 0, {tag: element.tagName})
    element.position.end = this.pointAt(end)
    if (this.openCounts) this.count(element.tagName, -1)
    this.onClose?.(element)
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

  /** A name may hold template code, which is masked in the text that is read. */
  private nameAt(start: number, masked: string): string {
    const end = start + masked.length
    return this.code.spans.length > 0 ? this.code.source.slice(start, end) : masked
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
