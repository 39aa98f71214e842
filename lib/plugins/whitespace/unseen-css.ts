import type {Element} from 'hast'
import {classesOf} from '../../standard/attributes.js'
import {nameSet} from '../../standard/elements.js'
import {isBlank} from '../../tree/nodes.js'

// What a style sheet that could not be read is likely to do. Assuming everything would leave a
// minified page on one line, so only what real sites do often is assumed: docs/indent.md.

/** Sites seldom take these out of the flow of blocks. */
const steadyBlocks = nameSet(`
  html body main header footer nav section article aside p ul ol dl pre blockquote hr figure
  table caption colgroup col thead tbody tfoot tr td th option optgroup frameset frame`)

const codeClass =
  /(?:^|[-_])(?:code|pre|src|source|syntax|highlight|listing|literal|verbatim|line|where|signature|poem|verse|break-spaces)(?:$|[-_])|(?<!no|flex-)wrap$/i

/** Menus, buttons, badges and columns are blocks that a sheet sets side by side. */
export function mayBeMadeInline({tagName}: Element): boolean {
  return !steadyBlocks.has(tagName)
}

/** Its class names code or verse, and it has text of its own, or code that prints some. */
export function mayBeMadePreformatted(element: Element): boolean {
  const {children} = element
  return (
    children.some((child) =>
      child.type === 'text' ? !isBlank(child) : child.data?.kept === 'code' && !child.data.role
    ) && classesOf(element).some((name) => codeClass.test(name))
  )
}
