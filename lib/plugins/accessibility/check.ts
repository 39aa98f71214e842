import type {Element, Parents, Root, RootContent} from 'hast'
import {documentParts} from '../../tree/document.js'
import {hasImpliedStart} from '../../tree/implied-tags.js'
import {commentText, hasChildren, isBlank, isElement} from '../../tree/nodes.js'
import {walk} from '../../tree/walk.js'
import type {AccessibilitySettings} from '../../options/accessibility.js'
import {readPageCss} from '../page-css.js'
import type {Pass} from '../pass.js'
import {checkAria} from './aria.js'
import {attribute, has, isOpaque, keyword, startAudit, type Audit} from './audit.js'
import {ContrastCheck} from './contrast.js'
import {checksByTag} from './elements.js'
import {checkKeyboard} from './keyboard.js'
import {isLabelled, NameCheck} from './names.js'
import {headingLevel, isFocusable, isUnrendered, roleOf} from './semantics.js'
import {checkTable} from './tables.js'

/** Among the other plugins, the check also learns whether the head is wanted, and what has run. */
type Settings = AccessibilitySettings & {
  showBodyOnly?: boolean | 'auto'
  repair?: boolean
  validate?: boolean
}

export const checkAccessibility: Pass<Settings> = (tree, settings, context) => {
  const {accessibilityCheck: level, showBodyOnly} = settings
  if (level === 0 || tree.data?.syntax === 'xml') return
  const {html, body} = documentParts(tree)
  const isBodyOnly =
    showBodyOnly === 'auto' ? body !== undefined && hasImpliedStart(body) : showBodyOnly
  const page = isBodyOnly ? undefined : html
  const audit = startAudit(tree, level, page !== undefined, context)
  audit.isValidated = Boolean(settings.repair && settings.validate)

  if (
    page &&
    !isOpaque(page) &&
    !/^[a-z]{2,3}(?:-|$)/i.test(attribute(page, 'lang') || attribute(page, 'xml:lang'))
  )
    audit.advise('missing-language', page, [tree])
  if (page && !audit.hasTitle && !tree.data?.template) audit.advise('untitled-page', page, [tree])
  checkContent(
    tree,
    audit,
    level >= 2 ? new ContrastCheck(readPageCss(tree, context), audit) : undefined
  )
}

function checkContent(tree: Root, audit: Audit, contrast: ContrastCheck | undefined): void {
  const names = new NameCheck(audit)
  /** The outermost open ones of their kind. A component may be a label too. */
  let label: Parents | undefined
  let hidden: Parents | undefined
  let disabledGroup: Parents | undefined
  let previousHeading: number | undefined

  function enter(node: RootContent, ancestors: readonly Parents[]): 'skip' | undefined {
    if (node.type === 'element') return enterElement(node, ancestors)
    if (node.type === 'text') {
      if (hidden || isBlank(node)) return undefined
      names.addText(node.value)
      if (/\S/.test(node.value)) contrast?.text(ancestors)
    } else if (isOpaque(node) && commentText(node) === undefined) {
      names.addUnknown()
      contrast?.reset(ancestors.length)
      if (hasChildren(node)) {
        label ??= node
        previousHeading = undefined
      }
    }
    return undefined
  }

  function enterElement(element: Element, ancestors: readonly Parents[]): 'skip' | undefined {
    const {tagName} = element
    if (isUnrendered(element) || has(element, 'inert')) return 'skip'
    if (keyword(element, 'aria-hidden') === 'true') {
      // Frameworks mark a closed dialog so, and hide it with CSS.
      if (roleOf(element).endsWith('dialog')) return 'skip'
      hidden ??= element
    }
    if (tagName === 'fieldset' && has(element, 'disabled')) disabledGroup ??= element
    if (hidden) {
      if (isFocusable(element, disabledGroup !== undefined) && !isOpaque(element))
        audit.advise('hidden-but-focusable', element, ancestors)
      return undefined
    }
    if (tagName === 'label') label ??= element
    names.enter(element, ancestors)
    contrast?.enter(element, ancestors)

    const actual = headingLevel(element)
    if (actual && previousHeading && actual > previousHeading + 1)
      audit.advise('skipped-heading-level', element, ancestors, {
        actual,
        previous: previousHeading,
        expected: previousHeading + 1
      })
    previousHeading = actual ?? previousHeading
    if (isOpaque(element)) return undefined

    checksByTag.get(tagName)?.(element, ancestors, audit)
    if (tagName === 'table') checkTable(element, ancestors, audit)
    if (!label && needsLabel(element) && !isLabelled(element, audit))
      audit.advise('unlabelled-control', element, ancestors)
    checkAria(element, ancestors, audit)
    checkKeyboard(element, ancestors, audit)
    return undefined
  }

  walk(tree, enter, (node, ancestors) => {
    if (!hidden && isElement(node)) {
      names.exit(node, ancestors, label !== undefined)
      contrast?.exit(node, ancestors)
    }
    if (node === hidden) hidden = undefined
    if (node === disabledGroup) disabledGroup = undefined
    if (node === label) label = undefined
  })
}

function needsLabel(element: Element): boolean {
  const {tagName} = element
  // Screen readers fall back on the placeholder for a name.
  if (tagName !== 'select' && attribute(element, 'placeholder')) return false
  if (tagName !== 'input') return tagName === 'select' || tagName === 'textarea'
  const type = keyword(element, 'type')
  // A disabled checkbox is how Markdown draws the mark of a task.
  return (
    !/^(?:hidden|submit|reset|button|image)$/.test(type) &&
    !(type === 'checkbox' && has(element, 'disabled'))
  )
}
