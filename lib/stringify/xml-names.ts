import type {Root} from 'hast'
import {onceByName} from '../standard/name-tables.js'
import {namespaces, type Vocabulary} from '../tree/namespaces.js'
import {isXmlName, nameCharacters, nameStartCharacters} from '../standard/xml-syntax.js'
import type {StringifySettings} from '../options/stringify.js'
import {writtenDoctype} from '../tree/doctype.js'
import type {ReportHere} from './escape.js'
import type {Form} from './form.js'

export interface Attribute {
  name: string
  value: string
  /** It is written without a value, in HTML. */
  isBare: boolean
  /** Its value with the quotes, as XML source had it, where that has to be kept. */
  written?: string
}

/** How far the names of the input can be taken as they are. */
export interface Origin {
  /** It was read by XML's rules, so its declarations meant what they say. */
  isReadAsXml: boolean
  isWellFormedXml: boolean
  /** It is well-formed XML with a DTD, which may declare its prefixes or use colons as it likes. */
  isSound: boolean
  /** The output goes into a page, which has the declarations. */
  isPart: boolean
}

export function originOf(tree: Root, {wrapElement}: StringifySettings, form: Form): Origin {
  const isWellFormed = tree.data?.wellFormed === true
  return {
    isReadAsXml: isWellFormed || form.isXmlTree,
    isWellFormedXml: isWellFormed && form.isXmlTree,
    isSound: isWellFormed && form.isXmlTree && writtenDoctype(tree) !== '',
    isPart: form.isBodyOnly && form.syntax === 'xhtml' && !wrapElement
  }
}

const startsName = new RegExp(`^[${nameStartCharacters}]`, 'u')
const notInName = new RegExp(`[^${nameCharacters}]`, 'gu')
const plainName = /^[a-zA-Z][\w-]*$/

/** Whether a name needs no repair, and neither uses nor declares a namespace. */
const isPlainName = onceByName((name) => name !== 'xmlns' && plainName.test(name))

const uri =
  /^[a-z][a-z\d+.-]*:(?:\/\/[\w.-]*(?::\d+)?(?=$|[/?#])|(?!\/\/))(?:[\w\-.~!$&'()*+,;=:@/?]|%[\da-f]{2})*(?:#[\w\-./]*)?$/i

const xmlNamespace = 'http://www.w3.org/XML/1998/namespace'
const noPrefixes: string[] = []

const wellKnown = new Map([
  ['xlink', 'http://www.w3.org/1999/xlink'],
  ['epub', 'http://www.idpf.org/2007/ops'],
  ['svg', namespaces.svg],
  ['o', 'urn:schemas-microsoft-com:office:office'],
  ['v', 'urn:schemas-microsoft-com:vml'],
  ['w', 'urn:schemas-microsoft-com:office:word']
])

/** Makes names legal in XML, and keeps track of the namespaces that are in scope. */
export class XmlNames {
  /** For each prefix, what it is bound to, innermost last. The default namespace is `''`. */
  private readonly bindings = new Map<string, string[]>([['xml', [xmlNamespace]]])
  private readonly scopes: string[][] = []

  constructor(
    private readonly report: ReportHere,
    private readonly encodable: (name: string) => string,
    private readonly origin: Origin
  ) {
    if (origin.isPart) this.bindings.set('', [namespaces.html])
  }

  /** Opens an element. `vocabulary` is the namespace it must be in, if that is known. */
  enter(
    tagName: string,
    given: Attribute[],
    vocabulary: Vocabulary | undefined
  ): {name: string; attributes: Attribute[]} {
    const {isReadAsXml} = this.origin
    if (isReadAsXml && (this.lookUp('') !== undefined || given.some(({name}) => name === 'xmlns')))
      vocabulary = undefined
    let isRight = this.isRight(tagName)
    for (const {name} of given) isRight &&= this.isRight(name)
    return isRight && this.enterInPlace(vocabulary)
      ? {name: tagName, attributes: given}
      : this.mend(tagName, given, vocabulary)
  }

  private isRight(name: string): boolean {
    const {isSound, isWellFormedXml} = this.origin
    if (isPlainName(name)) return true
    if (!isWellFormedXml || !isXmlName(name) || this.encodable(name) !== name) return false
    // XML allows a name such as `a:1` or `a:b:c`, and a document that has one uses no namespaces.
    return isSound || !isQualifiedName(name)
  }

  /** Opens an element whose names are right, unless it has to declare its namespace. */
  private enterInPlace(vocabulary: Vocabulary | undefined): boolean {
    const around = this.lookUp('')
    const isInPlace =
      !vocabulary ||
      (this.origin.isReadAsXml ? around !== undefined : around === namespaces[vocabulary])
    if (isInPlace) this.scopes.push(noPrefixes)
    return isInPlace
  }

  private mend(
    tagName: string,
    given: Attribute[],
    vocabulary: Vocabulary | undefined
  ): {name: string; attributes: Attribute[]} {
    const scope: string[] = []
    this.scopes.push(scope)
    const attributes = given.map((attribute) => ({
      ...attribute,
      name: isXmlsOwn(attribute) ? attribute.name : this.legalName(attribute.name, true)
    }))
    const declare = (prefix: string, value: string): void => {
      const name = prefix ? `xmlns:${prefix}` : 'xmlns'
      const existing = attributes.find((attribute) => attribute.name === name)
      if (existing?.value !== value) delete existing?.written
      if (existing) existing.value = value
      else if (prefix) attributes.push({name, value, isBare: false})
      else attributes.unshift({name, value, isBare: false})
      const stack = this.bindings.get(prefix) ?? []
      stack.push(value)
      this.bindings.set(prefix, stack)
      scope.push(prefix)
    }

    for (const {name, value} of attributes) {
      if (!name.startsWith('xmlns:') && (name !== 'xmlns' || vocabulary)) continue
      const prefix = name.slice(6)
      declare(prefix, this.mayBind(prefix, value) ? value : this.invent(prefix || 'default'))
    }
    if (
      vocabulary &&
      (this.lookUp('') !== namespaces[vocabulary] || attributes.some(({name}) => name === 'xmlns'))
    ) {
      declare('', namespaces[vocabulary])
    }

    const name = this.legalName(tagName, false)
    for (const used of [name, ...attributes.map((attribute) => attribute.name)]) {
      const prefix = prefixOf(used)
      if (prefix && prefix !== 'xmlns' && !this.lookUp(prefix) && !this.origin.isPart)
        declare(prefix, this.invent(prefix))
    }
    if (attributes.length > 1) this.separate(attributes)
    return {name, attributes}
  }

  exit(): void {
    for (const prefix of this.scopes.pop() ?? noPrefixes) this.bindings.get(prefix)?.pop()
  }

  private lookUp(prefix: string): string | undefined {
    return this.bindings.get(prefix)?.at(-1)
  }

  private mayBind(prefix: string, value: string): boolean {
    if (prefix === 'xml' || value === xmlNamespace)
      return prefix === 'xml' && value === xmlNamespace
    if (value === '') return prefix === ''
    if (value === 'http://www.w3.org/2000/xmlns/') return false
    // To HTML the attribute meant nothing, so it may hold what an XML parser complains of.
    return this.origin.isReadAsXml || uri.test(value) || /^[\w./#-]+$/.test(value)
  }

  private invent(prefix: string): string {
    const expected = wellKnown.get(prefix) ?? `urn:x-prefix:${encodeURIComponent(prefix)}`
    this.report('xml-prefix-declared', {prefix, expected})
    return expected
  }

  /** Repairs, or two prefixes of one namespace, may have made two attributes the same. */
  private separate(attributes: Attribute[]): void {
    const counts = new Map<string, number>()
    for (const attribute of attributes) {
      const {name} = attribute
      const prefix = prefixOf(name)
      const key =
        prefix && prefix !== 'xmlns'
          ? `${this.lookUp(prefix) ?? prefix} ${name.slice(prefix.length)}`
          : name
      let count = counts.get(key) ?? 0
      if (count > 0) {
        while (counts.has(`${key}_${count}`)) count++
        counts.set(`${key}_${count}`, 1)
        attribute.name = `${name}_${count}`
        this.report('xml-name-repaired', {actual: name, expected: attribute.name})
      }
      counts.set(key, count + 1)
    }
  }

  private legalName(actual: string, isAttribute: boolean): string {
    if (plainName.test(actual)) return actual
    const [first = '', ...rest] = this.encodable(actual).split(':')
    const local = rest.join('_')
    const isReserved = first === 'xmlns' && (!isAttribute || local === 'xml' || local === 'xmlns')
    const parts = first && local && !isReserved ? [first, local] : [[first, ...rest].join('_')]
    const expected = parts
      .map((part) => part.replace(notInName, '_'))
      .map((part) => (startsName.test(part) ? part : `_${part}`))
      .join(':')
    if (expected !== actual) this.report('xml-name-repaired', {actual, expected})
    return expected
  }
}

function isXmlsOwn({name, value}: Attribute): boolean {
  return name === 'xmlns:xml' && value === xmlNamespace
}

function isQualifiedName(name: string): boolean {
  const parts = name.split(':')
  return parts.length <= 2 && parts.every(isXmlName)
}

function prefixOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf(':')))
}
