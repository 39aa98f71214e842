import type {Element} from 'hast'
import {getAttribute} from '../../standard/attributes.js'
import {legacyColor} from '../../standard/colors.js'
import {each, type Hint} from './hint.js'
import {keyword, leadingInteger, pixels} from './values.js'
import {byEachName} from '../../standard/name-tables.js'

/** These only make sense together, and reach down to the table's cells. */
export const tableBorderAttributes = ['border', 'bordercolor', 'frame', 'rules', 'cellpadding']

export interface TableHints {
  table: Hint[]
  cell: Hint[]
  rowGroup: Hint[]
  columnGroup: Hint[]
}

/** Top, right, bottom and left. */
const frames = byEachName({
  void: 'hidden',
  above: 'solid hidden hidden',
  below: 'hidden hidden solid',
  hsides: 'solid hidden',
  vsides: 'hidden solid',
  lhs: 'hidden hidden hidden solid',
  rhs: 'hidden solid hidden hidden',
  'box border': 'solid'
})

export function tableHints(element: Element): TableHints {
  const [border, borderColor, frameName, rulesName, padding] = tableBorderAttributes.map((name) =>
    getAttribute(element, name)
  )
  const given = border === undefined ? 0 : (leadingInteger(border) ?? 1)
  const width = given < 0 ? 1 : given
  const frame = frames.get(frameName?.toLowerCase() ?? '')
  const rules = keyword(rulesName ?? '', 'none groups rows cols all')
  const style = borderColor ? 'solid' : 'outset'

  // Both set the width, and the one that is written last wins.
  const names = Object.keys(element.properties)
  const isThin = frame !== undefined && names.indexOf('frame') > names.indexOf('border')

  const table: Hint[] = [
    ['border-width', isThin ? 'thin' : width > 0 || frame ? pixels(width) : undefined],
    ['border-style', frame ?? (width > 0 ? style : rules && 'hidden')],
    ['border-color', legacyColor(borderColor ?? '')],
    ['border-collapse', rules && 'collapse']
  ]
  const lines = (sides: string): Hint[] =>
    sides.split(' ').flatMap((side) => [
      [`border-${side}-width`, 'thin'],
      [`border-${side}-style`, 'solid']
    ])

  let cell: Hint[] = []
  if (rules === 'rows' || rules === 'cols')
    cell = lines(rules === 'rows' ? 'top bottom' : 'left right')
  else if (rules === 'all' || (!rules && width > 0))
    cell = [
      ['border-width', '1px'],
      ['border-style', rules || borderColor ? 'solid' : 'inset']
    ]
  if (cell.length > 0) cell.push(['border-color', 'inherit'])
  if (padding) cell.push(...each('padding', pixels(Math.max(0, leadingInteger(padding) ?? 0))))

  const hasGroups = rules === 'groups'
  return {
    table,
    cell,
    rowGroup: hasGroups ? lines('top bottom') : [],
    columnGroup: hasGroups ? lines('left right') : []
  }
}

/** What a part of a table gets from the table's attributes. */
export function inheritedHints(tagName: string, hints: TableHints): Hint[] {
  if (tagName === 'td' || tagName === 'th') return hints.cell
  if (tagName === 'colgroup') return hints.columnGroup
  return /^t(?:head|body|foot)$/.test(tagName) ? hints.rowGroup : []
}
