import type {Element, Parents, RootContent} from 'hast'
import {ariaAttributesOf, explicitRole} from '../../../standard/aria/faults.js'
import {activeDescendant} from '../../../standard/aria/vocabulary.js'
import {isCustomElement} from '../../../standard/elements.js'
import {commentText} from '../../../tree/nodes.js'
import {trait, type Traits} from '../attribute-traits.js'
import type {Page} from '../page.js'
import {reservedNames} from '../standard/syntax/names.js'
import {checkAncestry} from './ancestry.js'
import {checkAria, checkAriaWords} from './aria.js'
import {checkAttribute} from './attributes.js'
import {has, keywordOf, type Context} from './context.js'
import {Faults} from './faults.js'
import {changed, insideRole, outermostPlace, type Place} from './place.js'
import {References} from './references.js'
import {Singletons} from './singletons.js'
import {tagRulesOf, type TagRules} from './tag-rules.js'
import {checkXmlLanguage} from './text.js'
import {isDynamic} from './unknowns.js'

/** `other` is a custom or unknown element among HTML's; `foreign` is one of SVG or MathML. */
export type ElementKind = 'html' | 'other' | 'foreign'

/** The rules that `validate: false` turns off. They ride along on the walk of `inspect`. */
export class Validation implements Context {
  readonly faults: Faults
  ancestors: readonly Parents[] = []
  readonly givenRoles: (string | undefined)[] = [undefined]
  /** By depth: the place that each open element makes for its children. */
  private readonly places: (Place | undefined)[] = [undefined]
  private readonly outermost: Place
  private readonly references: References
  private readonly singletons: Singletons
  /** Older versions had other content models, and the branches of a template are not all taken. */
  private readonly checksStructure: boolean
  /** All of the page is in the tree, so an id that is not found does not exist. */
  private isComplete: boolean
  private activeTab: Element | undefined
  private hasTabPanel = false

  constructor(readonly page: Page) {
    const {template} = page.tree.data ?? {}
    this.faults = new Faults(page)
    this.references = new References(this.faults)
    this.singletons = new Singletons(this.faults)
    this.checksStructure = page.version === 'living' && template !== 'logic'
    this.isComplete = !page.isPart && !template
    this.outermost = outermostPlace(page.isPart || template === 'logic')
  }

  element(
    element: Element,
    ancestors: readonly Parents[],
    kind: ElementKind,
    traits: Traits
  ): void {
    this.ancestors = ancestors
    this.faults.visit(element, ancestors)
    let place = this.places[ancestors.length - 1] ?? this.outermost
    const rules = tagRulesOf(kind === 'html' ? element.tagName : '*')
    const isFixed = !isDynamic(element, (traits & trait.directs) !== 0)
    if (!isFixed) this.isComplete = false
    else if (kind === 'html' && this.checksStructure) {
      checkAncestry(element, traits, place, this)
      for (const check of rules.checks) check(element, this)
      if (!place.isInTemplate) this.singletons.element(element)
    }
    if (!isFixed) checkAriaWords(element, this)
    else {
      if (traits & trait.hasRules && kind !== 'foreign') this.checkAttributes(element, rules, place)
      if (traits & trait.hasAria) this.checkAriaAttributes(element, kind, place)
    }
    if (kind === 'other') this.checkCustomElement(element)

    for (const step of rules.steps) place = step(place, element)
    // A script may give such an element any role.
    if ((!isFixed || kind === 'other') && !place.isOpen) place = changed(place, {isOpen: true})
    this.places[ancestors.length] = this.insideAttributes(element, place, traits)
  }

  /** For a node that is neither an element, text nor a comment: a component, or code. */
  otherNode(node: RootContent, depth: number): void {
    if (
      node.type === 'doctype' ||
      node.data?.kept === 'declaration' ||
      commentText(node) !== undefined
    )
      return
    this.isComplete = false
    const {isInTemplate} = this.places[depth - 1] ?? {}
    this.places[depth] = changed(outermostPlace(true), {isInTemplate})
  }

  finish(ids: ReadonlyMap<string, Element>): void {
    const {faults, activeTab} = this
    faults.visit(undefined, [])
    if (this.isComplete) {
      this.references.follow(ids, this.page.version === 'living')
      if (activeTab && !this.hasTabPanel) faults.addMisuse(activeTab, 'role', ['needs-panel'])
    }
    faults.report()
  }

  private checkAttributes(element: Element, rules: TagRules, place: Place): void {
    for (const property in element.properties) {
      if (property === 'className' || property === 'id') continue
      const facts = rules.attributes.get(property)
      if (facts) checkAttribute(element, property, facts, this)
      if (facts?.target && !place.isInTemplate)
        this.references.add(element, facts.name, facts.target)
      this.checkGlobalAttribute(element, property, place)
    }
  }

  private checkAriaAttributes(element: Element, kind: ElementKind, place: Place): void {
    const names = ariaAttributesOf(element)
    checkAria(element, names, kind === 'html', place, this)
    if (names.includes('aria-owns')) this.faults.adopt(element, 'aria-owns')
    if (names.includes(activeDescendant) && !place.isInTemplate)
      this.references.add(element, activeDescendant, {})
  }

  /** The attributes whose rules reach beyond their element. */
  private checkGlobalAttribute(element: Element, property: string, place: Place): void {
    switch (property) {
      case 'autoFocus':
        if (!this.checksStructure || place.isInTemplate || !has(element, 'autofocus')) break
        if (element.tagName !== 'dialog' && !has(element, 'popover'))
          this.singletons.autofocus(element, place.focusScope)
        break
      case 'itemProp':
        if (!place.isInItem && !place.isOpen)
          this.faults.add(element, 'stray-item-property', {attribute: 'itemprop'}, 'itemref')
        break
      case 'itemRef':
        this.faults.adopt(element, 'itemref')
        break
      case 'useMap':
        if (!place.isInTemplate) this.references.addMapUser(element)
        break
      case 'xmlLang':
        checkXmlLanguage(element, this)
        break
      case 'data-':
        this.faults.add(element, 'unknown-attribute', {attribute: property})
    }
  }

  private checkCustomElement(element: Element): void {
    if (!isCustomElement(element.tagName)) return
    if (reservedNames.has(element.tagName))
      this.faults.explain(element, 'invalid-content', {}, 'reserved-name')
    else if (has(element, 'is')) this.faults.add(element, 'misplaced-attribute', {attribute: 'is'})
  }

  /** What the attributes of an element add to the place of its content, and to the page. */
  private insideAttributes(element: Element, outer: Place, traits: Traits): Place {
    let place = outer
    if (traits & trait.opensScope) {
      const {itemScope, popover} = element.properties
      if (itemScope !== undefined && !place.isInItem) place = changed(place, {isInItem: true})
      if (popover !== undefined) place = changed(place, {focusScope: element})
    }
    if (element.tagName === 'map') this.references.addMap(element)
    const role = traits & trait.hasAria ? explicitRole(element) : undefined
    this.givenRoles[this.ancestors.length] = role
    if (!role) return place
    if (role === 'tabpanel') this.hasTabPanel = true
    else if (role === 'tab' && !place.isOpen && keywordOf(element, 'aria-selected') === 'true') {
      this.activeTab ??= element
      this.faults.expect()
    }
    return insideRole(place, element, role)
  }
}
