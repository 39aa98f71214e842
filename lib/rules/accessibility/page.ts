import type {Element} from 'hast'
import {explicitRole} from '../../standard/aria/vocabulary.js'
import {hasAttribute, keywordOf} from '../../standard/attributes.js'
import {blockElements} from '../../standard/elements.js'
import {findTitle} from '../../tree/document.js'
import {isDynamic, isWildcard} from '../../tree/dynamic.js'
import {isBlank, isElement} from '../../tree/nodes.js'
import {check} from '../check.js'
import {headingAdvice} from '../html/headings.js'
import {advisesAt} from '../page.js'
import {warning} from '../texts.js'
import {advice, trimmedText} from './semantics.js'

export const pageAdvice = [
  check({
    ...advice,
    rules: {
      'missing-language': warning(
        'The page does not give its language; put a code such as `lang="en"` on `<html>` (WCAG 3.1.1)',
        'La page n’indique pas sa langue ; mettez un code tel que `lang="fr"` sur `<html>` (WCAG 3.1.1)',
        'LANGUAGE_NOT_IDENTIFIED',
        'LANGUAGE_INVALID'
      ),
      'untitled-page': warning(
        'The page has no title; name its topic in `<title>` (WCAG 2.4.2)',
        'La page n’a pas de titre ; indiquez son sujet dans `<title>` (WCAG 2.4.2)',
        'METADATA_MISSING'
      )
    },
    tags: 'html',
    skips: undefined,
    evenIfDynamic: true,
    element(html, {page: {tree, isPart}, report}) {
      if (isPart) return
      const language = trimmedText(html, 'lang') || trimmedText(html, 'xml:lang')
      if (!isDynamic(html) && !/^[a-z]{2,3}(?:-|$)/i.test(language))
        report('missing-language', html)
      if (!tree.data?.template && (findTitle(tree)?.children.every(isBlank) ?? true))
        report('untitled-page', html)
    }
  }),

  check({
    ...advice,
    rules: {
      'timed-refresh': warning(
        'The page reloads or leaves after {actual} seconds; redirect at once, or offer a link (WCAG 2.2.1)',
        'La page se recharge ou redirige après {actual} secondes ; redirigez aussitôt, ou proposez un lien (WCAG 2.2.1)',
        'REMOVE_AUTO_REFRESH',
        'REMOVE_AUTO_REDIRECT'
      ),
      'zoom-disabled': warning(
        '`{actual}` keeps readers from enlarging the text; remove it (WCAG 1.4.4)',
        '`{actual}` empêche d’agrandir le texte ; supprimez-le (WCAG 1.4.4)'
      )
    },
    tags: 'meta',
    startTag(meta, {page, report}) {
      const content = keywordOf(meta, 'content')
      if (keywordOf(meta, 'http-equiv') === 'refresh') {
        const actual = Number.parseInt(content, 10)
        // WCAG excepts limits of over twenty hours.
        if (actual > 0 && actual <= 72_000) report('timed-refresh', meta, {actual})
      } else if (keywordOf(meta, 'name') === 'viewport' && advisesAt(2)(page)) {
        const [actual] =
          /user-scalable\s*=\s*(?:no|0)\b|maximum-scale\s*=\s*[01](?!\d)[.\d]*/.exec(content) ?? []
        if (actual) report('zoom-disabled', meta, {actual})
      }
    }
  }),

  headingAdvice,

  // A table that looks like data: a grid of two by two or more, with no blocks in it.
  check({
    ...advice,
    rules: {
      'missing-table-headers': warning(
        'The table has no header cells; use `<th>`, or `role="presentation"` if it is for layout (WCAG 1.3.1)',
        'Le tableau n’a pas de cellules d’en-tête ; utilisez `<th>`, ou `role="presentation"` s’il sert à la mise en page (WCAG 1.3.1)',
        'DATA_TABLE_MISSING_HEADERS',
        'DATA_TABLE_MISSING_HEADERS_COLUMN',
        'DATA_TABLE_MISSING_HEADERS_ROW'
      )
    },
    tags: 'table',
    element(table, {report}) {
      if (!/^(?:table|grid)$/.test(explicitRole(table) ?? 'table')) return
      const parts = table.children.flatMap((child) =>
        isElement(child) && /^t(?:head|body|foot)$/.test(child.tagName) ? child.children : [child]
      )
      const rows = parts.filter((node): node is Element => isElement(node, 'tr'))
      const contents = rows.flatMap((row) => row.children)
      if (parts.some(isWildcard) || contents.some(isWildcard)) return
      const cells = contents.filter((node): node is Element => isElement(node))
      if (cells.some((cell) => isHeader(cell) || holdsLayout(cell))) return
      const wideRows = rows.filter(
        (row) => row.children.filter((node) => isElement(node)).length > 1
      )
      if (wideRows.length > 1) report('missing-table-headers', table)
    }
  })
]

function isHeader(cell: Element): boolean {
  return (
    cell.tagName === 'th' ||
    Boolean(explicitRole(cell)?.endsWith('header')) ||
    hasAttribute(cell, 'scope') ||
    hasAttribute(cell, 'headers')
  )
}

/** Word processors put a paragraph in every cell, so those do not count. */
function holdsLayout(cell: Element): boolean {
  return cell.children.some(
    (node) =>
      isElement(node) &&
      node.tagName !== 'p' &&
      (blockElements.has(node.tagName) || /^(?:input|select|textarea)$/.test(node.tagName))
  )
}
