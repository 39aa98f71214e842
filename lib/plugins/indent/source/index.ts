// Mends the indentation of a source in its author's style. No gap is opened or closed, so
// whitespace that collapses still does.
import type {Root} from 'hast'
import type {IndentSettings} from '../../../options/indent.js'
import type {Style} from '../../../options/style.js'
import type {TemplateCode} from '../../../syntax/template-code.js'
import {listsHashes} from '../../../tree/resources.js'
import {knownPage} from '../../page-css.js'
import type {Context} from '../../pass.js'
import {analyzeWhitespace} from '../../whitespace/index.js'
import {swallowsNewline} from '../templates.js'
import {listXmlItems} from '../xml.js'
import {groupLines} from './groups.js'
import {Habit} from './habit.js'
import {Lines, type Line} from './lines.js'
import {hasMovableContent} from './movable.js'
import {placeLines} from './place.js'
import {columnAfter, commonest, findUnit, marginOf, type Unit} from './unit.js'
import {wrapText} from './wrap.js'

const lineBreak = /\r\n?|\n/g

/** Gives the source of a tree that `readTemplate` has read, with its margins mended. */
export function indentSource(
  tree: Root,
  code: TemplateCode,
  source: string,
  settings: IndentSettings & {style: Style},
  context: Context
): string {
  const {style} = settings
  const isXml = tree.data?.syntax === 'xml'
  const items = isXml
    ? listXmlItems(tree)
    : analyzeWhitespace(tree, {...settings, indentSvg: true}, context)?.items
  if (!items) return source
  const lines = new Lines(source)
  const hasHashes = listsHashes(knownPage(tree, context).resources)
  const groups = groupLines(
    items,
    lines,
    code,
    (item) => !isXml && hasMovableContent(item, hasHashes)
  )
  const found = findUnit(groups, style.tabWidth)
  const own = found ?? unitFor(style)
  const unit = unitFor(style, own)
  for (const line of lines.all)
    line.column = line.expected = line.result = columnAfter(line.margin, own)
  const isAsked = style.indents ?? (style.usesTabs ?? style.size) !== undefined
  const asked = style.indents && !found ? 'all' : isAsked ? 'elements' : undefined
  placeLines(groups, new Habit(groups, own.size || 1, asked), unit.size)

  const newline = style.newline ?? commonest(source.match(lineBreak) ?? []) ?? '\n'
  const isConverted = unit.isTab !== own.isTab || unit.size !== own.size
  let text = ''
  let from = 0
  for (const line of lines.all) {
    if (!line.group) continue
    let gap = source.slice(line.gapStart, line.start - line.margin.length)
    const isMarkup = line.kind !== 'inner'
    if (isMarkup) gap = gap.replace(lineBreak, newline)
    const isAfterCode = swallowsNewline.test(
      source.slice(Math.max(0, line.gapStart - 3), line.gapStart)
    )
    if (style.trimsLines && !isAfterCode) gap = gap.replace(/[ \t]+/g, '')
    const mayStay = !isConverted && line.result === line.column && (!isMarkup || line.alignment > 0)
    text +=
      source.slice(from, line.gapStart) + gap + (mayStay ? line.margin : marginFor(line, unit))
    from = line.start
  }
  text += source.slice(from)
  const end = items.at(-1)
  if (style.endsInNewline && end?.isFree && !end.isClosed && /[^\r\n]$/.test(text.slice(-1)))
    text += newline
  if (style.newline) text = text.replace(lineBreak, newline)
  // Widths are known once the margins have settled. The next round then indents the new lines.
  if (!style.wrap || text !== source || isXml) return text
  return wrapText(source, items, lines, style.wrap, (column) => newline + marginOf(column, unit))
}

/** What is asked for wins over the file's own unit. Without either, it is two spaces. */
function unitFor({usesTabs, size, tabWidth}: Style, own?: Unit): Unit {
  const isTab = usesTabs ?? own?.isTab ?? false
  const width = own?.tabWidth ?? (tabWidth || 4)
  return {isTab, size: isTab ? width : (size ?? own?.size ?? 2), tabWidth: width}
}

function marginFor({result, alignment}: Line, unit: Unit): string {
  const spaces = Math.min(alignment, result)
  return marginOf(result - spaces, unit) + ' '.repeat(spaces)
}
