import type {Element, Parents} from 'hast'
import {attributeName} from '../../../standard/attributes.js'
import {nameSet} from '../../../standard/elements.js'
import {walk} from '../../../tree/walk.js'
import {cleanDescription} from '../read/descriptions.js'
import {hasMark} from '../inline/format.js'
import {isBookmarkKept} from '../read/links.js'
import type {State} from '../state.js'
import {sizeOf} from '../read/vml.js'

/** For the elements of a document's text: the only properties that they keep, besides a used id. */
const meaningful = new Map<string, ReadonlySet<string>>([
  ...[
    ...nameSet(`head body p h1 h2 h3 h4 h5 h6 pre address aside br hr ul dl dt dd
      figure figcaption table caption thead tbody tfoot tr`)
  ].map((tag): [string, ReadonlySet<string>] => [tag, new Set()]),
  ['html', nameSet('lang')],
  ['blockquote', nameSet('cite')],
  ['ol', nameSet('type start reversed')],
  ['li', nameSet('value')],
  ['td', nameSet('colSpan rowSpan headers')],
  ['th', nameSet('colSpan rowSpan headers scope abbr')],
  ['img', nameSet('src srcSet alt title width height useMap')]
])

/** Any other element, such as a form's control, only loses these. */
const presentational = nameSet('style className class align')

const localFile = /^(?:file:|[a-z]:[\\/]|\\\\|blob:|webkit-fake-url:)/i

/** Removes the attributes that carry no meaning, and writes those that blocks inherited. */
export function cleanAttributes(state: State): void {
  const open = [{direction: 'ltr', isHidden: false}]
  walk(
    state.tree,
    (node, ancestors) => {
      if (state.opaque.has(node) || !('children' in node)) return 'skip'
      const outer = open.at(-1) ?? {direction: 'ltr', isHidden: false}
      const isOurs = node.type === 'element' && !state.foreign.has(node)
      const facts = isOurs ? state.blocks.get(node) : undefined
      const inner = facts
        ? {direction: facts.format.direction, isHidden: hasMark(facts.format, 'hidden')}
        : outer
      open.push(inner)
      if (!isOurs) return undefined
      const wanted = {
        dir: inner.direction === outer.direction ? undefined : inner.direction,
        hidden: (inner.isHidden && !outer.isHidden) || undefined,
        style: facts?.keptStyle || undefined
      }
      cleanElement(node, wanted, ancestors, state)
      return undefined
    },
    () => void open.pop()
  )
}

function cleanElement(
  element: Element,
  wanted: Element['properties'],
  ancestors: readonly Parents[],
  state: State
): void {
  const {tagName: tag, properties} = element
  const cleaned: Element['properties'] = {}
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined) continue
    if (isMeaningful(tag, name, value, state)) cleaned[name] = value
    else if (wanted[name] !== value)
      state.report('office-attribute-removed', element, ancestors, {
        attribute: attributeName(name),
        tag
      })
  }
  for (const [name, value] of Object.entries(wanted)) if (value) cleaned[name] = value
  if (typeof cleaned.alt === 'string')
    cleaned.alt = cleanDescription(cleaned.alt, element, ancestors, state)
  // Google Docs says only in `style` how large a picture is shown. Its file is often far larger.
  if (tag === 'img' && !cleaned.width && !cleaned.height) Object.assign(cleaned, sizeOf(element))
  for (const side of ['width', 'height']) {
    const length = cleaned[side]
    if (typeof length === 'string' && /^[\d.]+px$/.test(length))
      cleaned[side] = Math.round(Number.parseFloat(length))
  }
  element.properties = cleaned

  const actual = String(cleaned.src)
  if (tag === 'img' && localFile.test(actual))
    state.report('office-local-picture', element, ancestors, {attribute: 'src', actual})
}

function isMeaningful(tag: string, name: string, value: unknown, state: State): boolean {
  const names = meaningful.get(tag)
  if (!names) return !presentational.has(name)
  if (name === 'id') return isBookmarkKept(String(value), state)
  if (name === 'xmlns') return value === 'http://www.w3.org/1999/xhtml'
  const isDefault = /^(?:colSpan|rowSpan|start|type)$/.test(name) && String(value) === '1'
  return names.has(name) && !isDefault && (value !== '' || name === 'alt')
}
