import type {Element} from 'hast'
import {getAttribute} from '../../../standard/attributes.js'
import {nameSet} from '../../../standard/elements.js'
import {isDefaultValue, keptBlockStyle} from '../inline/kept.js'
import type {NamedStyle} from '../shape/named-styles.js'
import type {BlockFacts, State} from '../state.js'
import {borderedSides, toPoints, type Css} from './styles.js'

const boxes = nameSet('table tr td th blockquote')

/** Notes what a block's styles say, before they are removed. */
export function readBlockFacts(
  block: Element,
  css: Css,
  named: NamedStyle,
  {settings, styles}: State
): Omit<BlockFacts, 'format'> {
  // A paste may lack the sheet that indents Word's List Paragraph style.
  const styleMargin = named.name === 'listparagraph' ? 36 : 0
  return {
    marginLeft: toPoints(css.get('margin-left')) ?? styleMargin,
    textIndent: toPoints(css.get('text-indent')) ?? 0,
    styleName: named.name,
    wrapper: named.wrapper,
    isMappedByUser: named.isMappedByUser,
    list: css.get('mso-list')?.toLowerCase(),
    listStyle: css.get('list-style-type')?.toLowerCase(),
    keptStyle: keptBlockStyle(block, css, settings.keep),
    outlineLevel: styles.outlineLevel(css),
    // LibreOffice gives a style's alignment in the sheet, and the paragraph's own in `align`.
    isCentered: /center/i.test(getAttribute(block, 'align') ?? css.get('text-align') ?? ''),
    frame: css.get('mso-element'),
    hasRuleAbove: block.tagName === 'div' && borderedSides(css)?.join() === 'top',
    ...(boxes.has(block.tagName) && {
      hasBorder: hasBorder(block, css),
      background: backgroundOf(block, css)
    })
  }
}

function hasBorder(box: Element, css: Css): boolean | undefined {
  const width = getAttribute(box, 'border')
  if (width !== undefined && Number.parseInt(width) !== 0) return true
  // A table that is measured out, and names no border, has none. A bare `<table>` does not say.
  const isMeasured = ['border', 'cellPadding', 'cellSpacing', 'width'].some(
    (name) => box.properties[name] !== undefined
  )
  const sides = borderedSides(css)
  return sides ? sides.length > 0 : isMeasured ? false : undefined
}

function backgroundOf(box: Element, css: Css): string | undefined {
  const color = css.get('background-color') ?? getAttribute(box, 'bgcolor')
  return color && !isDefaultValue('background-color', color) ? color.toLowerCase() : undefined
}
