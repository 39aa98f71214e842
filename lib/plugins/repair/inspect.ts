import type {Element, Nodes, Parents, RootContent} from 'hast'
import {hasExpressions} from '../../tree/mdx-nodes.js'
import {vocabularyInside, vocabularyOf, type Vocabulary} from '../../tree/namespaces.js'
import {isElement} from '../../tree/nodes.js'
import {addLineage, walk} from '../../tree/walk.js'
import {trait, traitsOf, type Traits} from './attribute-traits.js'
import {checkAttributes} from './checks/attributes.js'
import {checkContent} from './checks/content.js'
import {NameCheck} from './checks/element-name.js'
import {IdCheck} from './checks/ids.js'
import {NestingCheck} from './checks/nesting.js'
import {checkRequired} from './checks/required.js'
import {attributeFixes, strayDeclarations} from './fixes/attributes.js'
import {repairComment} from './fixes/comments.js'
import {mayBePruned} from './fixes/prune.js'
import type {Page} from './page.js'
import {tagFactsOf} from './tag-facts.js'
import {Validation} from './validation/validation.js'

/** What the walk came across, so that no repair has to search a page that has nothing for it. */
export interface Findings {
  title: Element | undefined
  hasStyleInBody: boolean
  hasRelics: boolean
  hasPrunable: boolean
  hasAttributeFixes: boolean
  /** The elements that one of those repairs concerns, and all around them. The rest can be skipped. */
  concerned: Set<Nodes>
}

/** The one walk in which every element is checked, and its attributes repaired. */
export function inspect(page: Page): Findings {
  const findings: Findings = {
    title: undefined,
    hasStyleInBody: false,
    hasRelics: false,
    hasPrunable: false,
    hasAttributeFixes: strayDeclarations(page.html).length > 0,
    concerned: new Set()
  }
  const names = new NameCheck(page)
  const nesting = new NestingCheck(page)
  const ids = new IdCheck(page)
  const validation = page.settings.validate ? new Validation(page) : undefined
  const vocabularies: Vocabulary[] = ['html']
  const {mayChange} = page
  const hydrated = page.hydrated.size > 0 ? page.hydrated : undefined
  let templates = 0
  let hasBase = false

  function enter(node: RootContent, ancestors: readonly Parents[]): void {
    const depth = ancestors.length
    const {type} = node
    if (type === 'text') return nesting.text(node, ancestors)
    const outer = vocabularies[depth - 1] ?? 'html'
    if (type === 'comment') repairComment(node, ancestors, page)
    else if (type === 'element') {
      if (hydrated?.has(node)) page.mayChange = false
      const traits = traitsOf(node)
      if (traits & trait.identifies) ids.element(node, ancestors)
      const vocabulary = vocabularyOf(node, outer)
      vocabularies[depth] = vocabularyInside(node, vocabulary)
      if (vocabulary === 'html') return enterHtml(node, ancestors, traits)
      validation?.element(node, ancestors, 'foreign', traits)
      if (outer === 'html') names.known(node, ancestors)
      nesting.reset(depth)
    } else {
      vocabularies[depth] = outer
      validation?.otherNode(node, depth)
      nesting.reset(depth)
    }
  }

  function note(
    finding: 'hasAttributeFixes' | 'hasPrunable' | 'hasStyleInBody',
    element: Element,
    ancestors: readonly Parents[]
  ): void {
    findings[finding] = true
    addLineage(findings.concerned, element, ancestors)
  }

  function enterHtml(element: Element, ancestors: readonly Parents[], traits: Traits): void {
    const {tagName} = element
    const facts = tagFactsOf(tagName)
    nesting.element(element, ancestors, facts)
    const mayNeedFixes = traits & trait.mayBeIdle || tagName === 'option' || tagName === 'input'
    if (mayNeedFixes && attributeFixes(element, ancestors))
      note('hasAttributeFixes', element, ancestors)
    if (!facts.isKnown) {
      validation?.element(element, ancestors, 'other', traits)
      return names.unknown(element, ancestors)
    }
    if (!facts.isInEveryVersion || (tagName === 'div' && page.version !== 'living'))
      names.known(element, ancestors)
    if (!element.data?.template) {
      if (!page.isMdx || !hasExpressions(element)) {
        if (facts.hasRequiredAttributes) checkRequired(element, ancestors, page)
        if (facts.hasContentCheck) checkContent(element, ancestors, page)
      }
      if (traits & trait.hasRules) checkAttributes(element, facts.attributes, ancestors, page)
    }
    validation?.element(element, ancestors, 'html', traits)
    if (facts.isDroppable && mayBePruned(element, ancestors, page))
      note('hasPrunable', element, ancestors)
    findings.hasRelics ||= facts.isRelic

    if (tagName === 'template') {
      templates++
      ids.enterTemplate()
    } else if (tagName === 'style') {
      if (ancestors[2] === page.body) note('hasStyleInBody', element, ancestors)
    } else if (templates === 0 && (tagName === 'title' || tagName === 'base')) {
      if (tagName === 'title' ? findings.title : hasBase)
        page.complain('repeated-element', element, ancestors)
      if (tagName === 'title') findings.title ??= element
      else hasBase = true
    }
  }

  walk(page.tree, enter, (node, ancestors) => {
    if (hydrated?.has(node)) page.mayChange = mayChange
    if (
      templates === 0 ||
      !isElement(node, 'template') ||
      vocabularies[ancestors.length] !== 'html'
    )
      return
    templates--
    ids.exitTemplate()
  })
  validation?.finish(ids.elements)
  return findings
}
