import type {Element, ElementContent, Root} from 'hast'
import {optionalEndTags, paragraphClosers} from '../../standard/elements.js'
import type {Raw} from '../../tree/data.js'
import {addData} from '../../tree/nodes.js'
import {holderOf} from '../../tree/walk.js'
import type {CodeSpan} from '../template-code.js'
import {relation} from '../../standard/name-tables.js'

interface OpenElement {
  key: string
  /** Not set for an element that a finished block left open, of which only the end tag is to come. */
  element?: Element
}

/** The root, or a block of code. Its tags are paired among themselves first. */
interface Scope {
  open: OpenElement[]
  counts: Map<string, number>
  /** Where content goes: the parent of the block, then each open element. */
  parents: (Root | Element)[]
  /** The end tags in this branch that belong to elements outside the block. */
  closed: string[]
  /** The code that opens the block, and that of its branches. */
  parts: Raw[]
  closerStart: number
}

/** For a start tag, the open elements that it ends. */
const endedBy = relation({
  li: 'li p',
  'dt dd': 'dt dd p',
  'td th': 'td th p',
  tr: 'tr td th p caption colgroup',
  'thead tbody tfoot': 'thead tbody tfoot tr td th p caption colgroup',
  option: 'option',
  optgroup: 'optgroup option',
  'rt rp': 'rt rp rb',
  body: 'head'
})

/** Unpaired tags are handed on from block to block. Without a limit, the time could grow with the square. */
const mostHandedOn = 20

function createScope(parent: Root | Element, parts: Raw[], closerStart: number): Scope {
  return {open: [], counts: new Map(), parents: [parent], closed: [], parts, closerStart}
}

/**
 * Nests a template's nodes as they were written: none is moved, dropped or added. A tag whose other
 * half is in another branch or file stands alone, so that the markup around it nests as usual.
 */
export class Nesting {
  depth = 0
  private readonly outer: Scope[] = []
  private scope: Scope
  /** How many elements of each name are open, in all scopes together. */
  private readonly counts = new Map<string, number>()

  constructor(
    root: Root,
    private readonly noteUnclosed: (element: Element) => void
  ) {
    this.scope = createScope(root, [], Infinity)
  }

  get parent(): Root | Element {
    return this.scope.parents.at(-1) as Root | Element
  }

  get isInBlock(): boolean {
    return this.outer.length > 0
  }

  isOpen(key: string): boolean {
    return Boolean(this.counts.get(key))
  }

  append(node: ElementContent | Root['children'][number]): void {
    ;(holderOf(this.parent) as Root).children.push(node)
  }

  /** Ends the elements whose end tag HTML lets a start tag stand for: `<li>a<li>b`. */
  endImpliedBy(key: string): void {
    const ended = endedBy.get(key)
    for (let top; (top = this.scope.open.at(-1));) {
      if (!ended?.includes(top.key) && !(top.key === 'p' && paragraphClosers.has(key))) return
      this.pop()
    }
  }

  open(key: string, element?: Element): void {
    this.scope.open.push({key, element})
    if (element) this.scope.parents.push(element)
    this.count(key, 1)
  }

  /** The element that an end tag closes; else whether its start tag was in another branch. */
  close(key: string): Element | boolean {
    if (!this.scope.counts.get(key)) {
      if (this.isInBlock) this.scope.closed.push(key)
      return this.isInBlock || this.isOpen(key)
    }
    for (;;) {
      const top = this.pop()
      if (top.key === key) return top.element ?? true
      this.reportUnclosed(top)
    }
  }

  addCode(node: Raw, {role, start, closerStart = Infinity}: CodeSpan): void {
    // The closer of a block may have stood in a tag or a script.
    while (this.scope.closerStart < start) this.leaveBlock()
    const {scope} = this
    if (start === scope.closerStart) {
      for (const [index, part] of [...scope.parts, node].entries())
        addData(part, {role: part === node ? 'close' : index === 0 ? 'open' : 'branch'})
      this.leaveBlock(node)
      return
    }
    if (role === 'branch' && this.isInBlock) {
      while (scope.open.length > 0) this.pop()
      scope.closed = []
      scope.parts.push(node)
    }
    this.append(node)
    if (role !== 'open') return
    this.outer.push(scope)
    this.scope = createScope(this.parent, [node], closerStart)
  }

  finish(): void {
    while (this.isInBlock) this.leaveBlock()
    while (this.scope.open.length > 0) this.reportUnclosed(this.pop())
  }

  /** What the last branch opened and closed holds after the block. */
  private leaveBlock(closer?: Raw): void {
    const {open, closed} = this.scope
    const leftOpen = open.map(({key}) => key)
    while (open.length > 0) this.pop()
    if (closer) this.append(closer)
    this.scope = this.outer.pop() ?? this.scope
    // `{% if full %}</tr><tr>{% endif %}` leaves all as it was.
    const isEven = String(closed.toReversed()) === String(leftOpen)
    for (const key of isEven ? [] : closed.slice(0, mostHandedOn))
      if ((this.scope.open.at(-1)?.key ?? key) === key) this.close(key)
    for (const key of isEven ? [] : leftOpen.slice(0, mostHandedOn)) this.open(key)
  }

  private pop(): OpenElement {
    const top = this.scope.open.pop() as OpenElement
    if (top.element) this.scope.parents.pop()
    this.count(top.key, -1)
    return top
  }

  private count(key: string, change: number): void {
    this.depth += change
    for (const counts of [this.counts, this.scope.counts])
      counts.set(key, (counts.get(key) ?? 0) + change)
  }

  private reportUnclosed({key, element}: OpenElement): void {
    if (element && key && !optionalEndTags.has(key)) this.noteUnclosed(element)
  }
}
