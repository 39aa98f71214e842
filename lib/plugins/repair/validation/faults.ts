import type {Element, Nodes, Parents} from 'hast'
import {getAttribute} from '../../../standard/attributes.js'
import {mayHoldTemplateCode} from '../../../tree/template-marks.js'
import {encodingName} from '../../../options/encodings.js'
import {addLineage, walk} from '../../../tree/walk.js'
import type {RuleId} from '../../../messages/catalogue/index.js'
import {phrases, type Phrase} from '../../../messages/catalogue/phrases.js'
import {frenchPhrases} from '../../../messages/locales/fr/phrases.js'
import type {MessageArguments} from '../../../messages/types.js'
import type {Page} from '../page.js'
import {tokensOf, type Flaw} from '../standard/syntax/flaw.js'

/** The attributes by which an element takes in others that stand elsewhere in the page. */
export type Adoption = 'itemref' | 'aria-owns'

export type Objection = [phrase: Phrase, detail?: string]

interface Fault {
  id: RuleId
  args: MessageArguments
  /** It is no fault if the element, or one around it, is taken in by this attribute. */
  unless?: Adoption
}

/**
 * Many faults show only later in the walk, when the ancestors of their element are gone. So all are
 * gathered here, and the parts of the page that have any are walked again to report them.
 */
export class Faults {
  private readonly byNode = new Map<Nodes, Fault[]>()
  private readonly adopted = {itemref: new Set<string>(), 'aria-owns': new Set<string>()}
  /** The elements that were in hand when a fault was found. It is in one of them, or around it. */
  private readonly finders = new Set<Nodes>()
  /** Those, and all around them. */
  private readonly concerned = new Set<Nodes>()
  private current: Element | undefined
  private ancestors: readonly Parents[] = []

  constructor(private readonly page: Page) {}

  visit(element: Element | undefined, ancestors: readonly Parents[]): void {
    this.current = element
    this.ancestors = ancestors
  }

  /** The element in hand may turn out to have a fault, once the whole page is known. */
  expect(): void {
    if (!this.current) return
    this.finders.add(this.current)
    addLineage(this.concerned, this.current, this.ancestors)
    this.current = undefined
  }

  add(node: Nodes, id: RuleId, args: MessageArguments = {}, unless?: Adoption): void {
    this.expect()
    const faults = this.byNode.get(node)
    if (faults) faults.push({id, args, unless})
    else this.byNode.set(node, [{id, args, unless}])
  }

  /** Adds a fault whose message ends in a reason. */
  explain(node: Nodes, id: RuleId, args: MessageArguments, phrase: Phrase, detail?: string): void {
    this.add(node, id, {reason: this.say(phrase, detail), ...args})
  }

  /** The fault is in the role, in one `aria-*` attribute, or without `attribute` in the element. */
  addMisuse(
    element: Element,
    attribute: string | undefined,
    [phrase, detail]: Objection,
    unless?: Adoption
  ): void {
    const value = attribute === 'role' ? `="${getAttribute(element, 'role')}"` : ''
    const markup = `\`<${element.tagName}${attribute ? ` ${attribute}${value}` : ''}>\``
    const args = {markup, reason: this.say(phrase, detail)}
    this.add(element, 'misused-aria', attribute ? {attribute, ...args} : args, unless)
  }

  addFlaw(element: Element, attribute: string, text: string, flaw: Flaw | undefined): void {
    if (!flaw || isPlaceholder(text)) return
    if (this.page.mendsCharset && namesEncoding(element, attribute, text)) return
    const expected = this.say(flaw.expected, flaw.detail)
    this.add(element, 'invalid-value', {attribute, actual: flaw.part || text || '""', expected})
  }

  say(phrase: Phrase, detail = ''): string {
    const texts = this.page.settings.language === 'fr' ? frenchPhrases : phrases
    return texts[phrase].replace('{}', () => detail)
  }

  adopt(element: Element, by: Adoption): void {
    for (const id of tokensOf(getAttribute(element, by) ?? '')) this.adopted[by].add(id)
  }

  report(): void {
    const {byNode, page} = this
    if (byNode.size === 0) return
    const adoptions: (readonly Adoption[])[] = [[]]
    /** The depth of the outermost finder that is open. */
    let finderDepth = Infinity
    walk(page.tree, (node, ancestors) => {
      if (ancestors.length <= finderDepth) {
        finderDepth = this.finders.has(node) ? ancestors.length : Infinity
        if (!this.concerned.has(node)) return 'skip'
      }
      if (byNode.size === 0) return 'skip'
      const around = this.adoptionsOf(node, adoptions[ancestors.length - 1] ?? [])
      adoptions[ancestors.length] = around
      for (const {id, args, unless} of byNode.get(node) ?? []) {
        if (unless && around.includes(unless)) continue
        if (node.type === 'element') page.complain(id, node, ancestors, args)
        else page.report(id, node, ancestors, args)
      }
      byNode.delete(node)
      return undefined
    })
  }

  private adoptionsOf(node: Nodes, outer: readonly Adoption[]): readonly Adoption[] {
    const {adopted} = this
    if (adopted.itemref.size + adopted['aria-owns'].size === 0) return outer
    if (node.type !== 'element' || !node.properties.id) return outer
    const id = String(node.properties.id)
    return (['itemref', 'aria-owns'] as const).filter(
      (by) => outer.includes(by) || adopted[by].has(id)
    )
  }
}

/** Whether a template engine or a script is meant to fill in this text. */
export function isPlaceholder(text: string): boolean {
  return mayHoldTemplateCode(text) || text.includes('${')
}

/** A declaration whose only fault is that its encoding is not UTF-8. */
function namesEncoding({tagName}: Element, attribute: string, text: string): boolean {
  if (tagName !== 'meta') return false
  const label = attribute === 'charset' ? text : /^text\/html;\s*charset=(\S+)$/i.exec(text)?.[1]
  return label !== undefined && (encodingName(label) ?? 'utf-8') !== 'utf-8'
}
