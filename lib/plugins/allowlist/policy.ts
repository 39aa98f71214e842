import type {Element} from 'hast'
import {find, html} from 'property-information'
import {infoOf, type Info, getAttribute} from '../../standard/attributes.js'
import {nameSet} from '../../standard/elements.js'
import {protocolOf} from '../../standard/urls.js'
import type {AllowedValue, AllowlistSettings} from '../../options/allowlist.js'
import {mayGetFromCode} from '../../tree/mdx-nodes.js'
import {matcherOf, type NameTest} from './patterns.js'
import {listFor, withValues} from './presets.js'

/** Their content is code, data or a fallback, not the text of the page. */
const withoutPageText = nameSet(
  'script style template noscript noembed noframes iframe frameset head title desc metadata annotation annotation-xml mphantom datalist xml'
)

/** They run script or load a page, so a pattern such as `*` does not allow them; their name does. */
const activeTags = nameSet(
  'script style iframe frame frameset object embed applet base link meta noscript noembed noframes xmp plaintext set animate'
)

const urlAttributes = nameSet(
  'href src cite action formaction poster background longdesc data codebase classid manifest usemap dynsrc lowsrc xlink:href xml:base'
)
const urlListAttributes = nameSet('srcset imagesrcset ping archive')

/** `allow` is not among them, as it can hand a frame the camera. */
const frameAttributes = nameSet(
  'src width height title loading allowfullscreen referrerpolicy sandbox'
)

const mostCachedRules = 10_000

/** What holds for one attribute on one tag. */
export interface AttributeRule {
  /** In HTML's spelling and lower case. */
  attribute: string
  info: Info
  isAllowed: boolean
  urls: 'one' | 'list' | undefined
  values: AllowedValue[] | undefined
}

/** Stock compilers print an attribute named `classname` as `class`, which would get past the list. */
function isAlias(property: string): boolean {
  return (
    !(property in Object.prototype) && find(html, property).attribute !== infoOf(property).attribute
  )
}

/** Like the active tags, `javascript:` and `vbscript:` are allowed by their name, and not by `*`. */
function protocolTest(list: string[]): NameTest {
  const patterns = list.map((item) => item.replace(/:$/, ''))
  const isListed = matcherOf(patterns)
  const isNamed = matcherOf(patterns.filter((pattern) => !pattern.includes('*')))
  return (protocol) => (/script$/i.test(protocol) ? isNamed(protocol) : isListed(protocol))
}

function byKey<Value>(record: Record<string, Value> | undefined): Map<string, Value> {
  return new Map(Object.entries(record ?? {}).map(([key, value]) => [key.toLowerCase(), value]))
}

/** The list that the options make, ready to be asked. */
export class Policy {
  readonly idPrefix: string
  /** Which of `id` and `name` get the prefix. */
  readonly prefixed: readonly string[]
  readonly keepsComments: boolean
  readonly allowsClass: NameTest | undefined
  readonly allowsProperty: NameTest
  readonly ancestors: Map<string, string[]>
  readonly required: Map<string, Record<string, unknown>>
  private readonly removedWithContent: readonly string[]
  private readonly namedTags: Set<string>
  private readonly tagTest: NameTest
  private readonly isRemoved: NameTest
  private readonly attributes: Map<string, string[]>
  private readonly attributeTests = new Map<string, NameTest>()
  private readonly rules = new Map<string, Map<string, AttributeRule>>()
  private ruleCount = 0
  private readonly protocols: Map<string, NameTest>
  private readonly values: Map<string, AllowedValue[]>
  private readonly replacements: Map<string, string>

  constructor(readonly settings: AllowlistSettings) {
    const {tags, protocols, classNames, cssProperties, frameHosts} = settings
    const base = listFor(settings)
    const allTags = [...(tags ?? base.tags), ...settings.addTags].map((tag) => tag.toLowerCase())
    this.removedWithContent = base.removedWithContent ?? []
    this.isRemoved = matcherOf(settings.removeTags)
    this.namedTags = new Set(allTags)
    this.tagTest = matcherOf(allTags.filter((tag) => tag.includes('*')))
    const {attributes, values} = settings.attributes ? withValues(settings.attributes) : base
    this.attributes = byKey(attributes)
    if (frameHosts.length > 0)
      this.attributes.set('iframe', [...(this.attributes.get('iframe') ?? []), ...frameAttributes])
    const implied = [...(classNames ? ['class'] : []), ...(cssProperties ? ['style'] : [])]
    this.attributes.set('*', [...(this.attributes.get('*') ?? []), ...implied])
    this.values = byKey(values)
    const lists = byKey(protocols?.['*'] ? protocols : {...base.protocols, ...protocols})
    this.protocols = new Map([...lists].map(([name, list]) => [name, protocolTest(list)]))
    this.allowsClass = classNames && matcherOf(classNames, {ignoresCase: false})
    this.allowsProperty = matcherOf(cssProperties ?? ['*'])
    this.ancestors = byKey(base.ancestors)
    this.required = byKey(base.required)
    this.idPrefix = settings.idPrefix ?? base.idPrefix ?? 'user-content-'
    this.prefixed = (settings.idPrefix === undefined && base.prefixed) || ['id', 'name']
    this.keepsComments = settings.comments || (base.comments ?? false)
    this.replacements = byKey(settings.replaceWith)
    for (const name of this.replacements.values()) {
      if (!this.allowsTag(name.toLowerCase())) {
        throw new TypeError(
          `Unexpected value \`${name}\` for option \`replaceWith\`, expected a tag that is allowed`
        )
      }
    }
  }

  /** `tag` is in lower case, here and below. */
  allowsTag(tag: string): boolean {
    if (this.settings.removeTags.length > 0 && this.isRemoved(tag)) return false
    return (
      this.namedTags.has(tag) ||
      (this.tagTest(tag) && !activeTags.has(tag) && !/[^\w:.-]/.test(tag))
    )
  }

  /** An `iframe` is judged by its address, if `frameHosts` is given. */
  allowsElement(element: Element, tag: string): boolean {
    const {frameHosts} = this.settings
    if (tag !== 'iframe' || frameHosts.length === 0) return this.allowsTag(tag)
    const src = getAttribute(element, 'src') ?? ''
    // Without its slashes, `https:video.example` is a path on the page's own host.
    if (!/^https:\/\//i.test(src) || !URL.canParse(src) || mayGetFromCode(element, /^src/i))
      return false
    const {host, username, password} = new URL(src)
    return frameHosts.includes(host) && username === '' && password === ''
  }

  losesContent(tag: string): boolean {
    return withoutPageText.has(tag) || this.removedWithContent.includes(tag)
  }

  replacementFor(tag: string, isVoid: boolean, synonym?: string): string | undefined {
    return (
      this.replacements.get(tag) ??
      synonym ??
      (isVoid ? undefined : this.replacements.get('*'))
    )?.toLowerCase()
  }

  allowsAttribute(tag: string, name: string): boolean {
    if (name === 'srcdoc' && this.settings.frameHosts.length > 0) return false
    const key = this.attributes.has(tag) ? tag : '*'
    let test = this.attributeTests.get(key)
    if (!test) {
      const names = [...(this.attributes.get('*') ?? []), ...(this.attributes.get(key) ?? [])]
      const isListed = matcherOf(names)
      // Like the active tags, these have to be asked for in so many words.
      const isNamed = matcherOf(names.filter((pattern) => !pattern.startsWith('*')))
      test = (other) =>
        /^(?:on|srcdoc$|dangerously)/.test(other) ? isNamed(other) : isListed(other)
      this.attributeTests.set(key, test)
    }
    return test(name)
  }

  ruleFor(tag: string, property: string): AttributeRule {
    const known = this.rules.get(tag)?.get(property)
    if (known) return known
    const info = infoOf(property)
    const attribute = (info.defined ? info : infoOf(property, 'svg')).attribute.toLowerCase()
    const isUrl = urlAttributes.has(attribute) || this.protocols.has(attribute)
    const rule: AttributeRule = {
      attribute,
      info,
      isAllowed:
        this.allowsAttribute(tag, attribute) &&
        !/[\s"'<>/={]/.test(attribute) &&
        !isAlias(property),
      urls: urlListAttributes.has(attribute) ? 'list' : isUrl ? 'one' : undefined,
      values: this.allowedValues(tag, attribute)
    }
    if (++this.ruleCount % mostCachedRules === 0) this.rules.clear()
    this.rules.set(
      tag,
      (this.rules.get(tag) ?? new Map<string, AttributeRule>()).set(property, rule)
    )
    return rule
  }

  private allowedValues(tag: string, name: string): AllowedValue[] | undefined {
    if (this.values.size === 0 || (name === 'class' && this.allowsClass)) return undefined
    // A value passes if the tag's own entry allows it, or the one for all tags.
    const lists = [tag, '*']
      .filter((key) => this.attributes.get(key)?.includes(name))
      .map((key) => this.values.get(`${key} ${name}`))
    return lists.length === 0 || lists.includes(undefined) ? undefined : lists.flat()
  }

  allowsUrl(url: string, attribute: string): boolean {
    const protocol = protocolOf(url)
    if (protocol === undefined) return true
    const test = this.protocols.get(attribute) ?? this.protocols.get('*')
    // A schema allows every protocol where it lists none. Those that run script still need naming.
    return test
      ? test(protocol)
      : !(attribute === 'src' ? /script$/i : /script$|^data$/i).test(protocol)
  }
}
