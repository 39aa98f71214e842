// Whitespace that no reader sees is still a text node, which a script may trip over.
import type {Element, Root, RootContent} from 'hast'
import {getAttribute} from '../../standard/attributes.js'
import {languageOf} from '../../standard/scripts.js'
import {textOf} from '../../tree/nodes.js'
import {knownPage} from '../page-css.js'
import type {Context, GapPlace, ScriptHabits} from '../pass.js'
import {onceByText} from '../../standard/name-tables.js'

const gapsByProperty: Record<string, GapPlace[]> = {
  firstChild: ['first'],
  lastChild: ['last'],
  nextSibling: ['between', 'last'],
  previousSibling: ['first', 'between'],
  childNodes: ['first', 'between', 'last']
}

/** Going through all `childNodes` is harmless. Picking one by its number is not. */
const walking =
  /\.(firstChild|lastChild|nextSibling|previousSibling|childNodes(?=\s*\[\s*\d|\.item\(\s*\d|\.length\s*[=!]=))\b/g
/** These work with any whitespace: `while (list.firstChild) …` and `insertBefore(note, link.nextSibling)`. */
const harmlessWalking =
  /(?:while\s*\(|for\s*\(\s*;)\s*[\w$.]{1,80}\.(?:first|last)Child\s*;?\s*\)\s*\{?[^;}]{0,120}|insertBefore\([^;]{0,200}?,\s*[\w$.]{1,80}\.(?:firstChild|nextSibling)\s*\)/g

const text = String.raw`\.(?:textContent|innerHTML|nodeValue|text\(\)|html\(\))`
const comparing = new RegExp(
  String.raw`${text}\s*(?:[=!]=|\.(?:startsWith|endsWith)\()|(?:[=!]==?|switch\s*\()\s*[\w$.]{1,80}${text}(?!\s*\.trim)`
)

const mentionsText = new RegExp(text)

/** Most scripts name none of these properties, which is quick to find out. */
function readCode(code: string): {comparesText: boolean; walks: string[]} {
  const harmful = code.search(walking) === -1 ? '' : code.replace(harmlessWalking, '')
  return {
    comparesText: mentionsText.test(code) && comparing.test(code),
    walks: Array.from(harmful.matchAll(walking), ([, name = '']) => name)
  }
}

const readSharedCode = onceByText(readCode, 50)

/** Reads inline scripts, handlers, and what `readScript` gives. Says once if they hold whitespace back. */
export function scriptHabitsOf(tree: Root, context: Context): ScriptHabits {
  return (context.scriptHabits ??= readScriptHabits(tree, context))
}

function readScriptHabits(tree: Root, context: Context): ScriptHabits {
  const {file, pageSettings, report} = context
  const habits: ScriptHabits = {hasScripts: false, comparesText: false, walkedGaps: new Set()}

  function read(code: string, element: Element, isShared = false): void {
    const {comparesText, walks} = (isShared ? readSharedCode : readCode)(code)
    habits.comparesText ||= comparesText
    for (const actual of walks) {
      if (habits.walkedGaps.size === 0) report('script-reads-whitespace', element, [], {actual})
      for (const place of gapsByProperty[actual] ?? []) habits.walkedGaps.add(place)
    }
  }

  const {elements, handlers} = knownPage(tree, context).resources
  for (const {element} of elements) {
    if (element.tagName !== 'script' || languageOf(element) !== 'javascript') continue
    habits.hasScripts = true
    const src = getAttribute(element, 'src')
    read(
      src === undefined ? textOf(element) : (pageSettings.readScript?.(src, file) ?? ''),
      element,
      src !== undefined
    )
  }
  for (const [element, codes] of handlers) for (const code of codes) read(code, element)
  return habits
}

const longestLabel = 60

/**
 * Whether an element holds a short text that a script may compare, and perhaps an icon. Scripts that
 * cannot be read are assumed to do so with buttons: `<button>Show more</button>`.
 */
export function isComparedLabel({tagName, children}: Element, habits: ScriptHabits): boolean {
  if (!habits.comparesText && !(habits.hasScripts && tagName === 'button')) return false
  if (tagName === 'title' || tagName === 'body' || !children.every(isTextOrIcon)) return false
  const label = children.map((child) => (child.type === 'text' ? child.value : '')).join('')
  // A script that compares a text with line breaks in it has to trim it already.
  return label.trim() !== '' && label.length <= longestLabel && !label.includes('\n')
}

function isTextOrIcon(node: RootContent): boolean {
  if (node.type !== 'element') return node.type === 'text'
  return (
    /^(?:svg|img)$/.test(node.tagName) ||
    (/^(?:i|span)$/.test(node.tagName) && node.children.length === 0)
  )
}
