import type {Element, RootContent, Parents} from 'hast'
import type {RepairSettings} from '../../../options/repair.js'
import {classesOf} from '../../../standard/attributes.js'
import {nameSet} from '../../../standard/elements.js'
import {isDynamic} from '../../../tree/dynamic.js'
import {isBlank, isElement} from '../../../tree/nodes.js'
import {rewrite} from '../../../tree/walk.js'
import type {RepairPage} from '../page.js'
import {isBare} from './bare.js'

/** Twice is the same as once for these, while `b` and `strong` get bolder each time. */
const italics = nameSet('i em')
const emphasis = nameSet('b strong i em u')

function choiceFor(tagName: string, settings: RepairSettings): boolean | 'auto' {
  if (tagName === 'div') return settings.mergeDivs
  if (tagName === 'span') return settings.mergeSpans
  const {mergeEmphasis} = settings
  return (mergeEmphasis === 'auto' ? italics : emphasis).has(tagName) && mergeEmphasis
}

/** Whether an element stands right in one of its own name, with which the options may merge it. */
export function isInItsLike(
  node: Parents,
  parent: Parents | undefined,
  {settings}: RepairPage
): boolean {
  return (
    isElement(node) &&
    isElement(parent, node.tagName) &&
    choiceFor(node.tagName, settings) !== false
  )
}

/** Merges elements with a parent of the same name. */
export function mergeNested(page: RepairPage, isOffLimits: (node: RootContent) => boolean): void {
  /** For each parent, the child that is all its content. */
  const soleChildren = new Map<Element, RootContent | undefined>()
  /** For each parent, itself as it was and the elements merged into it. */
  const groups = new Map<Element, Element[]>()
  const soleChildOf = ({children}: Element): RootContent | undefined => {
    const content = children.filter((child) => !isBlank(child))
    return content.length === 1 ? content[0] : undefined
  }

  rewrite(page.tree, (node, ancestors) => {
    if (node.type !== 'element') return undefined
    if (isOffLimits(node)) return 'skip'
    const {tagName} = node
    const outer = ancestors[ancestors.length - 1]
    const choice = isElement(outer, tagName) && choiceFor(tagName, page.settings)
    if (!choice || !isElement(outer)) return undefined

    if (emphasis.has(tagName)) {
      if (!isBare(node) || (choice === 'auto' && !(isBare(outer) && isUnnoticed(tagName, page))))
        return undefined
    } else {
      if (!soleChildren.has(outer)) soleChildren.set(outer, soleChildOf(outer))
      if (soleChildren.get(outer) !== node || !canJoin(outer, node, choice, page)) return undefined
      const group = groups.get(outer) ?? [{...outer, properties: {...outer.properties}}]
      group.push(node)
      groups.set(outer, group)
      Object.assign(outer.properties, node.properties)
      soleChildren.set(outer, soleChildOf(node))
    }
    page.report('elements-merged', node, ancestors, {tag: tagName})
    return 'unwrap'
  })
  for (const [outer, group] of groups) joinClassesAndStyles(outer, group)
}

function isUnnoticed(tagName: string, page: RepairPage): boolean {
  const reach = page.styles()
  return reach.missesBare(tagName) && !reach.seesParents
}

function canJoin(outer: Element, inner: Element, choice: true | 'auto', page: RepairPage): boolean {
  if (isDynamic(outer) || isDynamic(inner)) return false
  if (choice === 'auto') return (isBare(outer) || isBare(inner)) && isUnnoticed(inner.tagName, page)
  return Object.keys(inner.properties).every(
    (name) => name === 'className' || name === 'style' || outer.properties[name] === undefined
  )
}

function joinClassesAndStyles(outer: Element, group: Element[]): void {
  const classes = new Set(group.flatMap(classesOf))
  const style = joinStyles(group.map(({properties}) => String(properties.style ?? '')))
  if (classes.size > 0) outer.properties.className = [...classes]
  if (style) outer.properties.style = style
}

export function joinStyles(styles: string[]): string {
  return styles
    .map((style) => style.trim().replace(/;$/, ''))
    .filter(Boolean)
    .join('; ')
}
