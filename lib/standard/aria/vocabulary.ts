import type {Element} from 'hast'
import {keywordOf, tokensOf} from '../attributes.js'
import {nameSet} from '../elements.js'
import {byEachName} from '../name-tables.js'

// WAI-ARIA with its modules for publishing and graphics. aria-query has the same facts, but takes
// longer to load than a page takes to check; a test holds the two together.

export const roles = nameSet(`
  alert alertdialog application article banner blockquote button caption cell checkbox code
  columnheader combobox comment complementary contentinfo definition deletion dialog directory
  document emphasis feed figure form generic grid gridcell group heading image img insertion link
  list listbox listitem log main mark marquee math menu menubar menuitem menuitemcheckbox
  menuitemradio meter navigation none note option paragraph presentation progressbar radio
  radiogroup region row rowgroup rowheader scrollbar search searchbox sectionfooter sectionheader
  separator slider spinbutton status strong subscript suggestion superscript switch tab table
  tablist tabpanel term textbox time timer toolbar tooltip tree treegrid treeitem
  doc-abstract doc-acknowledgments doc-afterword doc-appendix doc-backlink doc-biblioentry
  doc-bibliography doc-biblioref doc-chapter doc-colophon doc-conclusion doc-cover doc-credit
  doc-credits doc-dedication doc-endnote doc-endnotes doc-epigraph doc-epilogue doc-errata
  doc-example doc-footnote doc-foreword doc-glossary doc-glossref doc-index doc-introduction
  doc-noteref doc-notice doc-pagebreak doc-pagefooter doc-pageheader doc-pagelist doc-part
  doc-preface doc-prologue doc-pullquote doc-qna doc-subtitle doc-tip doc-toc
  graphics-document graphics-object graphics-symbol`)

/** The state that a role cannot do without, unless the element has it natively. */
export const requiredStates = byEachName({
  'checkbox menuitemcheckbox menuitemradio radio switch': 'aria-checked',
  combobox: 'aria-expanded',
  heading: 'aria-level',
  'meter scrollbar slider': 'aria-valuenow'
})

/** A kind of value, or the keywords that are allowed. */
export type AriaValue =
  'text' | 'ids' | 'integer' | 'number' | {keywords: string[]; isList: boolean}

function oneOf(keywords: string, isList = false): AriaValue {
  return {keywords: keywords.split(' '), isList}
}

const valuesByName = byEachName<AriaValue>({
  [`braillelabel brailleroledescription colindextext description keyshortcuts label placeholder
    roledescription rowindextext valuetext`]: 'text',
  'activedescendant controls describedby details errormessage flowto labelledby owns': 'ids',
  'colcount colindex colspan level posinset rowcount rowindex rowspan setsize': 'integer',
  'valuemax valuemin valuenow': 'number',
  'atomic busy disabled modal multiline multiselectable readonly required': oneOf('true false'),
  'expanded grabbed hidden selected': oneOf('true false undefined'),
  'checked pressed': oneOf('true false mixed undefined'),
  autocomplete: oneOf('inline list both none'),
  current: oneOf('page step location date time true false'),
  dropeffect: oneOf('copy execute link move none popup', true),
  haspopup: oneOf('true false menu listbox tree grid dialog'),
  invalid: oneOf('true false grammar spelling'),
  live: oneOf('off polite assertive'),
  orientation: oneOf('horizontal vertical undefined'),
  relevant: oneOf('additions removals text all', true),
  sort: oneOf('ascending descending none other')
})

export const ariaAttributes: ReadonlyMap<string, AriaValue> = new Map(
  Array.from(valuesByName, ([name, value]) => [`aria-${name}`, value])
)

/** The role that `role` gives an element. Browsers take the first that they know. */
export function explicitRole(element: Element): string | undefined {
  if (element.properties.role === undefined) return undefined
  const written = keywordOf(element, 'role')
  return roles.has(written) ? written : tokensOf(written).find((name) => roles.has(name))
}
