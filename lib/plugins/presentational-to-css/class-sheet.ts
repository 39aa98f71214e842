import type {Root} from 'hast'
import type {StyleReach} from '../../css/reach.js'
import {printDeclarations, type Declaration} from '../../css/syntax.js'
import type {OwnMarkup} from '../../hosts/raw/own-markup.js'
import {classesOf, getAttribute} from '../../standard/attributes.js'
import {documentParts} from '../../tree/document.js'
import {createElement, createText, isElement} from '../../tree/nodes.js'
import {walk} from '../../tree/walk.js'
import type {Plan} from './plan.js'

/** Gives one class to each distinct set of declarations. */
export class ClassSheet {
  private readonly names = new Map<string, string>()
  private readonly lines: string[] = []
  private readonly taken = new Set<string>()
  private count = 0

  constructor(
    private readonly prefix: string,
    tree: Root,
    private readonly reach: StyleReach
  ) {
    // In quirks mode, classes that differ in case alone are the same.
    walk(tree, (node) => {
      if (node.type === 'element')
        for (const name of classesOf(node)) this.taken.add(String(name).toLowerCase())
    })
  }

  /** The class that these declarations have or would get. */
  nameFor(key: string): string {
    const isTaken = (name: string): boolean => this.taken.has(name) || this.reach.names(`.${name}`)
    while (isTaken(`${this.prefix}${this.count + 1}`.toLowerCase())) this.count++
    return this.names.get(key) ?? `${this.prefix}${this.count + 1}`
  }

  add(key: string, declarations: Declaration[], links: Plan['links']): void {
    if (this.names.has(key)) return
    const name = this.nameFor(key)
    this.names.set(key, name)
    this.count++
    if (declarations.length > 0) this.lines.push(`.${name} { ${printDeclarations(declarations)} }`)
    // Below any class of this sheet, as these colours are below a link's own.
    for (const [pseudoClass, color] of links)
      this.lines.push(`:where(.${name} a:${pseudoClass}) { color: ${color} }`)
  }

  /** A layer that comes first loses to every rule of the author's, just as the attributes did. */
  toString(): string {
    if (this.lines.length === 0) return ''
    return `@layer presentational {\n${this.lines.map((line) => `  ${line}\n`).join('')}}\n`
  }

  addTo(tree: Root, ownMarkup: OwnMarkup): void {
    const css = String(this)
    if (!css) return
    const style = createElement('style', {}, [createText(`\n${css}`)])
    ownMarkup.elements.add(style)
    const {head} = documentParts(tree)
    if (!head) return void tree.children.unshift(style)
    const firstSheet = head.children.findIndex(
      (node) =>
        isElement(node, 'style') ||
        (isElement(node, 'link') && /stylesheet/i.test(getAttribute(node, 'rel') ?? ''))
    )
    head.children.splice(firstSheet === -1 ? head.children.length : firstSheet, 0, style)
  }
}
