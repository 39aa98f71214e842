import type {Element, Parents, Root, RootContent} from 'hast'
import {Matcher, no} from '../../css/match.js'
import {Path} from '../../css/selector-index.js'
import {parseSelectors} from '../../css/selectors.js'
import {classesIn} from '../../standard/attributes.js'
import {headings} from '../../standard/elements.js'
import type {WhitespaceSettings} from '../../options/whitespace.js'
import {isFromMarkdown} from '../../tree/generated.js'
import type {Context, ScriptHabits} from '../pass.js'
import {isComparedLabel} from './scripts.js'

/** Many style sheets, such as GitHub's, keep the whitespace in these; and readers copy their text. */
function isCode(tagName: string): boolean {
  return tagName === 'code' || tagName === 'kbd' || tagName === 'samp'
}

/** A script draws the text of these, line by line. */
const diagramClasses = ['mermaid', 'plantuml', 'graphviz', 'wavedrom', 'abc']

/** In TeX, a `%` hides the rest of its line. */
const texStart = /\$\$|\\[[(]|\\begin\{/

export type IsKept = (element: Element, ancestors: readonly Parents[]) => boolean

/** Gives a test for elements whose whitespace someone else reads, whatever the CSS does with it. */
export function keptElements(
  hydrated: ReadonlySet<Parents>,
  habits: ScriptHabits,
  settings: WhitespaceSettings,
  {isLast, source}: Context
): IsKept {
  const selectors = settings.keepWhitespaceIn.flatMap((list) => parseSelectors(list))
  const [matcher, path] = [new Matcher(), new Path()]
  return (element, ancestors) => {
    const {tagName, properties} = element
    return (
      isCode(tagName) ||
      isReadByLines(element) ||
      isComparedLabel(element, habits) ||
      (hydrated.size > 0 && hydrated.has(element)) ||
      // A later plugin may make an id from the text, and a line break would change that id.
      (!isLast && headings.has(tagName) && (!properties.id || isFromMarkdown(element, source))) ||
      (selectors.length > 0 &&
        selectors.some(
          (selector) => matcher.matches(selector, path.moveTo(element, ancestors)) !== no
        ))
    )
  }
}

/** Also true where the parser put the source back as the content, with its own whitespace. */
export function isReadByLines(parent: Element | Root): boolean {
  const {children} = parent
  if (parent.type === 'element') {
    // Asking an object for a key that it lacks is slow, so the few that it has are gone through.
    const {properties} = parent
    for (const name in properties) {
      if (
        name === 'className'
          ? classesIn(properties[name]).some(isDiagramClass)
          : name === 'markdown' || name === 'dataMarkdown'
      )
        return true
    }
  }
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as RootContent
    if (child.type === 'text') {
      if (child.value.includes('%') && hasTexComment(child.value)) return true
    } else if (children.length === 1 && child.data?.kept === 'markup') return true
  }
  return false
}

function isDiagramClass(name: string): boolean {
  return diagramClasses.includes(name)
}

function hasTexComment(text: string): boolean {
  const start = text.search(texStart)
  const percent = start === -1 ? -1 : text.slice(start).search(/(?<!\\)%/)
  return percent !== -1 && text.includes('\n', start + percent)
}
