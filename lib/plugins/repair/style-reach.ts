import type {Root} from 'hast'
import {pageRules} from '../../css/page-styles.js'
import {parseSelectors, type Compound} from '../../css/selectors.js'
import type {StyleRule} from '../../css/syntax.js'
import {getAttribute} from '../../html/attributes.js'
import {nameSet} from '../../html/elements.js'
import {textOf} from '../../html/nodes.js'
import {walk} from '../../html/walk.js'

/** What the CSS of a page could notice of a change to its tree. */
export interface StyleReach {
  /** Some of it is in other files, so it may notice anything. */
  isLinked: boolean
  /** Scripts may bring more. */
  hasScripts: boolean
  /** A selector counts siblings or children, as `p + p` and `:empty` do. */
  seesSiblings: boolean
  /** A selector has `>`, so it notices a wrapper. */
  seesParents: boolean
  /** A rule changes how boxes are laid out, so that an empty one may take up room. */
  changesLayout: boolean
  /** The tags that a selector matches without asking for an attribute. `*` is any tag. */
  bareTags: Set<string>
  /** Every tag that a selector names. */
  namedTags: Set<string>
}

const statePseudoClasses = nameSet(
  'active any-link checked disabled enabled focus focus-visible hover link root target visited'
)

export const layoutProperties = /^(?:display|float|position|white-space.*|columns?(?:-.*)?)$/

export function styleReachOf(tree: Root): StyleReach {
  const reach: StyleReach = {
    isLinked: false,
    hasScripts: false,
    seesSiblings: false,
    seesParents: false,
    changesLayout: false,
    bareTags: new Set(),
    namedTags: new Set()
  }
  walk(tree, (node) => {
    if (node.type !== 'element') return
    if (node.tagName === 'script') reach.hasScripts = true
    else if (node.tagName === 'link')
      reach.isLinked ||= /stylesheet/i.test(getAttribute(node, 'rel') ?? '')
    else if (node.tagName === 'style') reach.isLinked ||= /@import/i.test(textOf(node))
  })
  if (!reach.isLinked) for (const rule of pageRules(tree)) addRule(reach, rule)
  return reach
}

/** Whether an element of this name that has no attributes can go without the CSS noticing. */
export function missesBare(reach: StyleReach, tagName: string): boolean {
  const {isLinked, seesSiblings, bareTags} = reach
  return !isLinked && !seesSiblings && !bareTags.has('*') && !bareTags.has(tagName)
}

function addRule(reach: StyleReach, {prelude, declarations, isNested}: StyleRule): void {
  if (prelude.startsWith('@') && !isNested) return
  reach.changesLayout ||= declarations.some(({property}) => layoutProperties.test(property))
  // Only a part of a nested rule's selector is known.
  if (isNested) reach.seesSiblings = true
  for (const {compounds} of parseSelectors(prelude))
    for (const compound of compounds) addCompound(reach, compound)
}

function addCompound(reach: StyleReach, {tests, combinator}: Compound): void {
  if (combinator === 'sibling') reach.seesSiblings = true
  if (combinator === 'child') reach.seesParents = true
  let tag = '*'
  let isBare = true
  for (const test of tests) {
    if (test.type === 'tag') tag = test.name
    else if (test.type === 'attribute') isBare = false
    else if (test.type !== 'pseudo' || !statePseudoClasses.has(test.name)) reach.seesSiblings = true
    else if (test.name !== 'hover' && test.name !== 'active') isBare = false
  }
  reach.namedTags.add(tag)
  if (isBare) reach.bareTags.add(tag)
}
