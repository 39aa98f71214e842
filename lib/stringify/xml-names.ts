import {namespaces, type Vocabulary} from '../html/namespaces.js'
import type {Complain} from './escape.js'

export interface Attribute {
  name: string
  value: string
  /** It is written without a value, in HTML. */
  isBare: boolean
}

const nameStart =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFC'
const startsName = new RegExp(`^[${nameStart}]`)
const notInName = new RegExp(`[^\\u0300-\\u036F${nameStart}.0-9\\xB7-]`, 'g')
const plainName = /^[a-zA-Z][\w-]*$/
const uri =
  /^[a-z][a-z\d+.-]*:(?:\/\/[\w.-]*(?::\d+)?(?=$|[/?#])|(?!\/\/))(?:[\w\-.~!$&'()*+,;=:@/?]|%[\da-f]{2})*(?:#[\w\-./]*)?$/i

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
  private readonly bindings = new Map<string, string[]>([
    ['xml', ['http://www.w3.org/XML/1998/namespace']]
  ])
  private readonly scopes: string[][] = []

  constructor(
    private readonly complain: Complain,
    private readonly encodable: (name: string) => string
  ) {}

  /** Opens an element. `vocabulary` is the namespace it must be in, if that is known. */
  enter(
    tagName: string,
    given: Attribute[],
    vocabulary: Vocabulary | undefined
  ): {name: string; attributes: Attribute[]} {
    const isPlain = ({name}: {name: string}): boolean => name !== 'xmlns' && plainName.test(name)
    if (
      (!vocabulary || this.lookUp('') === namespaces[vocabulary]) &&
      plainName.test(tagName) &&
      given.every(isPlain)
    ) {
      this.scopes.push(noPrefixes)
      return {name: tagName, attributes: given}
    }

    const scope: string[] = []
    this.scopes.push(scope)
    const attributes = given.map((attribute) => ({
      ...attribute,
      name: this.legalName(attribute.name, true)
    }))
    const declare = (prefix: string, value: string): void => {
      const name = prefix ? `xmlns:${prefix}` : 'xmlns'
      const existing = attributes.find((attribute) => attribute.name === name)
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
      const isReserved = /^http:\/\/www\.w3\.org\/(?:XML\/1998\/namespace|2000\/xmlns\/)$/.test(
        value
      )
      const isUsable =
        (uri.test(value) || /^[\w./#-]+$/.test(value) || (!prefix && !value)) && !isReserved
      declare(prefix, isUsable ? value : this.invent(prefix || 'default'))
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
      if (prefix && prefix !== 'xmlns' && !this.lookUp(prefix)) declare(prefix, this.invent(prefix))
    }
    if (attributes.length > 1) this.separate(attributes)
    return {name, attributes}
  }

  exit(): void {
    for (const prefix of this.scopes.pop() ?? []) this.bindings.get(prefix)?.pop()
  }

  private lookUp(prefix: string): string | undefined {
    return this.bindings.get(prefix)?.at(-1)
  }

  private invent(prefix: string): string {
    const expected = wellKnown.get(prefix) ?? `urn:x-prefix:${encodeURIComponent(prefix)}`
    this.complain('xml-prefix-declared', {prefix, expected})
    return expected
  }

  /** Repairs, or two prefixes of one namespace, may have made two attributes the same. */
  private separate(attributes: Attribute[]): void {
    const counts = new Map<string, number>()
    for (const attribute of attributes) {
      const {name} = attribute
      const prefix = prefixOf(name)
      const key =
        prefix && prefix !== 'xmlns' ? `${this.lookUp(prefix)} ${name.slice(prefix.length)}` : name
      let count = counts.get(key) ?? 0
      if (count > 0) {
        while (counts.has(`${key}_${count}`)) count++
        counts.set(`${key}_${count}`, 1)
        attribute.name = `${name}_${count}`
        this.complain('xml-name-repaired', {actual: name, expected: attribute.name})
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
    if (expected !== actual) this.complain('xml-name-repaired', {actual, expected})
    return expected
  }
}

function prefixOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf(':')))
}
