import type {Data, Element, Root, RootContent} from 'hast'
import type {Position} from 'unist'
import {addProperty} from '../../standard/attributes.js'
import {createDoctype} from '../../tree/doctype.js'
import {
  nameSet,
  newlineDroppingElements,
  rawTextElements,
  voidElements
} from '../../standard/elements.js'
import type {Raw} from '../../tree/data.js'
import {addData, createElement, createText} from '../../tree/nodes.js'
import {readStartTag, type WrittenTag} from '../../tree/start-tag.js'
import {fingerprint} from '../../tree/written-tags.js'
import {attributeShare, Budget} from '../budget.js'
import {readComment} from '../html/comments.js'
import {LimitError, type Fault, type NoteFault} from '../faults.js'
import type {HtmlOptions, Parsed} from '../html/parse-html.js'
import {endOfRawText} from '../html/raw-text.js'
import {decodeReferences, normalizeNewlines} from '../references.js'
import {readAttributes} from '../html/tag-content.js'
import type {TemplateCode} from '../template-code.js'
import {spanAt} from '../html/tokens.js'
import {noteWrittenTag, spaceReference} from '../html/written-tags.js'
import {Nesting} from './nesting.js'

const htmlMarkup = /<(?:[a-z!?]|\/[a-z])/gi
const xmlMarkup = /<(?:[!?]|\/?[a-z_:\xC0-\uFFFF])/gi
const escapableText = nameSet('title textarea')

/** Whitespace shows in these, so a branch that opens one must not end it. */
const keepsSpace = /^<(?:pre|listing|code)\b|white-space\s*:\s*(?:pre|break)/i

const lineOfCode = /\S(?:.*\S)?/g

type Kept = NonNullable<Data['kept']>

export interface TemplateOptions extends HtmlOptions {
  /** Names keep their case, and mean nothing to HTML. */
  isXml?: boolean
  /** The content of a `template` element is indented with the rest. */
  isSource?: boolean
}

/** Reads a template into a tree that holds every tag, word and piece of code in its written order. */
export function readTemplate(code: TemplateCode, options: TemplateOptions): Parsed {
  const reader = new TemplateReader(code, options)
  reader.run()
  return {tree: reader.tree, faults: reader.faults, mayParseOtherwise: false, code}
}

function endOfSubset(source: string, start: number): number {
  const close = /\]\s*>/g
  close.lastIndex = start
  return close.test(source) ? close.lastIndex : source.length
}

class TemplateReader {
  readonly tree: Root = {type: 'root', children: [], data: {template: 'logic', quirksMode: false}}
  readonly faults: Fault[] = []
  private readonly budget: Budget
  private readonly hasComponents: boolean
  private readonly keptInText: RegExp
  private readonly nesting = new Nesting(this.tree, ({tagName, position}) =>
    this.note('missing-end-tag', position?.start.offset ?? 0, position?.end.offset ?? 0, {
      tag: tagName
    })
  )
  /** The name of the open element in which blocks of code are not followed. */
  private preformatted: string | undefined

  constructor(
    private readonly code: TemplateCode,
    private readonly options: TemplateOptions
  ) {
    this.budget = new Budget(options.maxNodes)
    if (options.isXml) addData(this.tree, {syntax: 'xml'})
    this.hasComponents = code.languages.some(({hasComponents}) => hasComponents)
    this.keptInText = code.languages.some((language) => language.readsLines?.(code.source))
      ? lineOfCode
      : spaceReference
  }

  private readonly note: NoteFault = (id, start, end, args) => {
    // XML has entities of its own, and names that HTML has not.
    if (this.options.isXml && !id.endsWith('-end-tag')) return
    this.budget.spend(attributeShare, start)
    this.faults.push({id, start, end, args})
  }

  run(): void {
    const {masked} = this.code
    const markup = this.options.isXml ? xmlMarkup : htmlMarkup
    for (let index = 0; index < masked.length;) {
      markup.lastIndex = index
      const start = markup.exec(masked)?.index ?? masked.length
      this.readContent(index, start)
      index = start < masked.length ? this.readMarkup(start) : start
    }
    this.nesting.finish()
  }

  /** Reads the tag, comment or doctype at `start`, and gives the offset after it. */
  private readMarkup(start: number): number {
    const {masked} = this.code
    const next = masked.charAt(start + 1)
    if (next === '!' || next === '?') return this.readDeclaration(start)
    const tag = readStartTag(
      masked,
      next === '/' ? start + 1 : start,
      this.options.maxNodes || Infinity
    )
    if (tag) return next === '/' ? this.readEndTag(start, tag) : this.readStartTag(start, tag)
    this.note('template-unbalanced', start, start + 1)
    return this.keep(start, masked.length, 'markup')
  }

  private readDeclaration(start: number): number {
    const {masked} = this.code
    const head = masked.slice(start, start + 9)
    const endAt = (close: string): number => {
      const index = masked.indexOf(close, start)
      return index === -1 ? masked.length : index + close.length
    }
    if (head === '<![CDATA[') return this.keep(start, endAt(']]>'), this.textKind)
    if (head.startsWith('<?'))
      return this.keep(start, endAt(this.options.isXml ? '?>' : '>'), 'instruction')
    if (head.toLowerCase() === '<!doctype') {
      const hasSubset = this.options.isXml && masked.slice(start, endAt('>')).includes('[')
      const end = hasSubset ? endOfSubset(masked, start) : endAt('>')
      if (this.nesting.depth > 0 || masked[end - 1] !== '>') return this.keep(start, end, 'markup')
      this.add(createDoctype(this.slice(start, end)), start, end)
      return end
    }
    const {node, end} = readComment(this.code, start, false, this.note)
    this.add(node, start, end)
    return end
  }

  /**
   * The name of a tag, and the key that pairs it with its other half. Code that touches a name gives
   * attributes, as in `<li<?= $on ?>>`, unless the name needs it, as in `<h{{ level }}>`.
   */
  private nameOf(from: number, {name}: WrittenTag): {key: string; tagName: string} {
    const plain = name.slice(
      0,
      (this.code.within(from, from + name.length)?.[0]?.start ?? Infinity) - from
    )
    const isCased =
      this.options.isXml === true ||
      this.nesting.isOpen('svg') ||
      (this.hasComponents && /[a-z]/.test(plain))
    const key = isCased ? plain : plain.toLowerCase()
    const needsCode = plain !== name && /^h?$|[-:]$/.test(key)
    return {key, tagName: needsCode ? this.slice(from, from + name.length) : key}
  }

  private readStartTag(start: number, tag: WrittenTag): number {
    const {code, nesting, options} = this
    const {key, tagName} = this.nameOf(start + 1, tag)
    if (
      nesting.depth === 0 &&
      !tag.selfClosing &&
      code.languages.some((language) => language.isForeignBlock?.(tag))
    ) {
      const end = endOfRawText(code.masked, tag.end, key)
      return this.keep(start, code.masked.indexOf('>', end) + 1 || code.masked.length, 'markup')
    }
    const htmlName = options.isXml ? '' : key
    const element = this.createElement(start, tag, tagName)
    nesting.endImpliedBy(htmlName)
    this.add(element, start, tag.end)
    if (tag.selfClosing || voidElements.has(htmlName) || options.isDeclaredEmpty?.(key)) {
      noteWrittenTag(element, code, start, tag, '')
      return tag.end
    }

    noteWrittenTag(element, code, start, tag, undefined)
    addData(element, {impliedEnd: true})
    if (htmlName === 'template' && !this.hasComponents && !options.isSource)
      element.content = {type: 'root', children: []}
    nesting.open(key, element)
    if (options.maxDepth && nesting.depth > options.maxDepth)
      throw new LimitError('nesting-too-deep', options.maxDepth, start)
    if (!this.isPreformatted() && keepsSpace.test(code.source.slice(start, tag.end)))
      this.preformatted = key

    const isRaw = rawTextElements.has(htmlName)
    if (!isRaw && !escapableText.has(htmlName)) return tag.end
    const end = endOfRawText(code.masked, tag.end, key)
    if (!isRaw) this.readContent(tag.end, end, false)
    else if (end > tag.end) this.add(createText(this.slice(tag.end, end)), tag.end, end)
    return end
  }

  private createElement(start: number, tag: WrittenTag, tagName: string): Element {
    const element = createElement(tagName)
    const point = this.options.locate(start)
    const span = spanAt(start, tag.end, point, point)
    const space = tagName === 'svg' || this.nesting.isOpen('svg') ? 'svg' : 'html'
    const note: NoteFault = this.hasComponents ? () => undefined : this.note
    const attributes = readAttributes(this.code, tag, start, span, note)
    const spellings = this.options.isXml
      ? new Map(tag.attributes.map(({name}) => [name.toLowerCase(), name]))
      : undefined
    this.budget.spend(attributes.length * attributeShare, start)
    for (const {name, value} of attributes) {
      if (!this.options.isXml) addProperty(element.properties, name, value, space)
      else element.properties[spellings?.get(name) ?? name] = value
    }
    // To a compiler, `[ngClass]`, `@click` and `<MyButton>` are code too.
    const isCode =
      this.hasComponents &&
      space === 'html' &&
      (/[A-Z:]/.test(tagName) ||
        (!tagName.includes('-') && this.isOwnName(tagName)) ||
        tag.attributes.some(({name}) => /[^a-z\d-]/.test(name) || this.isOwnName(name)))
    const written = this.slice(start + 1 + tagName.length, tag.attributes.at(-1)?.end ?? 0)
    if (span.template ?? isCode)
      element.data = {
        template: {
          code: span.template?.code ?? [],
          written,
          read: fingerprint(element)
        }
      }
    return element
  }

  private isOwnName(name: string): boolean {
    return this.code.languages.some(({ownNames}) => ownNames?.test(name))
  }

  private readEndTag(start: number, tag: WrittenTag): number {
    const {key, tagName} = this.nameOf(start + 2, tag)
    const closed = this.nesting.close(key)
    if (key === this.preformatted && !this.nesting.isOpen(key)) this.preformatted = undefined
    if (typeof closed === 'boolean') {
      if (!closed) this.note('stray-end-tag', start, tag.end, {tag: tagName})
      return this.keep(start, tag.end, 'markup')
    }
    delete closed.data?.impliedEnd
    if (closed.data?.tags) closed.data.tags.end = this.slice(start, tag.end)
    if (closed.position) closed.position.end = this.options.locate(tag.end)
    return tag.end
  }

  private isPreformatted(): boolean {
    return this.preformatted !== undefined && this.nesting.isOpen(this.preformatted)
  }

  /** Text, and the code in it. */
  private readContent(from: number, to: number, followsBlocks = !this.isPreformatted()): void {
    for (const span of this.code.within(from, to) ?? []) {
      this.readText(from, span.start)
      const node = this.createRaw(span.start, span.end, 'code')
      this.place(node, span.start, span.end)
      if (followsBlocks) this.nesting.addCode(node, span)
      else this.nesting.append(node)
      from = span.end
    }
    this.readText(from, to)
  }

  private readText(from: number, to: number): void {
    const base = from
    for (const {0: kept, index} of this.code.source.slice(from, to).matchAll(this.keptInText)) {
      this.addText(from, base + index)
      from = this.keep(base + index, base + index + kept.length, this.textKind)
    }
    this.addText(from, to)
  }

  private addText(from: number, to: number): void {
    if (from === to) return
    let value = decodeReferences(this.code.source.slice(from, to), from, false, this.note)
    const {parent} = this.nesting
    const tags =
      !this.options.isXml &&
      parent.type === 'element' &&
      parent.children.length === 0 &&
      newlineDroppingElements.has(parent.tagName)
        ? parent.data?.tags
        : undefined
    // HTML drops a line break just after `<pre>`, so it is no part of the text.
    if (tags && value.startsWith('\n')) {
      tags.dropsNewline = true
      value = value.slice(1)
    }
    this.add(createText(value), from, to)
  }

  /** What text that is kept as written counts as. XML is not indented beside a reference. */
  private get textKind(): Kept {
    return this.options.isXml ? 'reference' : 'markup'
  }

  private keep(start: number, end: number, kept: Kept): number {
    this.add(this.createRaw(start, end, kept), start, end)
    return end
  }

  private createRaw(start: number, end: number, kept: Kept): Raw {
    return {type: 'raw', value: this.slice(start, end), data: {kept}}
  }

  private add(node: RootContent, start: number, end: number): void {
    this.place(node, start, end)
    this.nesting.append(node)
  }

  private place(node: {position?: Position}, start: number, end: number): void {
    const {locate} = this.options
    node.position = {start: locate(start), end: locate(end)}
    this.budget.spend(1, start)
  }

  private slice(start: number, end: number): string {
    return normalizeNewlines(this.code.source.slice(start, end))
  }
}
