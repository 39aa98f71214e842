import {nameSet} from '../elements.js'
import {byEachName, relation} from '../name-tables.js'

// https://w3c.github.io/aria/#role_definitions

const cells = 'cell columnheader gridcell rowheader'
const gridCells = 'columnheader gridcell rowheader'
const menuItems = 'menuitem menuitemcheckbox menuitemradio'
const textBoxes = 'searchbox textbox'
const links = 'link doc-backlink doc-biblioref doc-glossref doc-noteref'
const listItems = 'listitem doc-biblioentry doc-endnote'
const separators = 'separator doc-pagebreak'
const tables = 'table grid treegrid'

/** ARIA 1.1 let these be expanded too, and pages that follow it are not faulted. */
const onceExpandable = `alert alertdialog article banner complementary contentinfo definition dialog
  directory document feed figure form grid group heading image img list listitem log main marquee math
  menu menubar navigation note radiogroup region rowgroup search separator status tablist tabpanel
  term timer toolbar tooltip tree treegrid`

/** The roles that have each state. Every role has those that are not listed. */
export const rolesWithState = relation({
  'aria-activedescendant': `combobox listbox application grid group menu menubar radiogroup row
    rowgroup spinbutton tablist toolbar tree treegrid ${textBoxes} graphics-object`,
  'aria-autocomplete': `combobox ${textBoxes}`,
  'aria-checked': 'checkbox radio switch menuitemcheckbox menuitemradio option treeitem',
  'aria-colcount aria-rowcount': tables,
  'aria-colindex aria-colindextext aria-rowindex aria-rowindextext': `row ${cells}`,
  'aria-colspan aria-rowspan': cells,
  'aria-expanded': `button combobox tab treeitem ${menuItems} application checkbox row switch
    ${gridCells} ${links} ${onceExpandable}`,
  'aria-level': `heading treeitem row comment grid gridcell tablist treegrid ${listItems}`,
  'aria-modal': 'dialog alertdialog',
  'aria-multiline aria-placeholder': textBoxes,
  'aria-multiselectable': 'grid listbox tablist tree treegrid',
  'aria-orientation': `slider tablist toolbar listbox menu menubar radiogroup scrollbar tree treegrid
    combobox search ${separators}`,
  'aria-posinset aria-setsize': `option radio row tab treeitem article comment ${menuItems}
    ${listItems}`,
  'aria-pressed': 'button',
  'aria-readonly': `${textBoxes} checkbox combobox grid listbox menuitemcheckbox menuitemradio
    radiogroup slider spinbutton switch treegrid ${gridCells}`,
  'aria-required': `${textBoxes} checkbox combobox listbox radiogroup spinbutton switch tree treegrid
    ${gridCells} menuitemcheckbox menuitemradio`,
  'aria-selected': `option tab row treeitem radio menuitemradio ${gridCells}`,
  'aria-sort': 'columnheader rowheader',
  'aria-valuemax aria-valuemin aria-valuenow aria-valuetext': `slider progressbar meter spinbutton
    scrollbar ${separators}`
})

export const namingAttributes = nameSet('aria-label aria-labelledby aria-braillelabel')

/** Screen readers announce no name for these. */
export const namelessRoles = nameSet(`
  caption code deletion emphasis generic insertion paragraph presentation strong subscript
  superscript`)

/** An element with the role has to be inside, or owned by, one with any of these. */
export const requiredContexts = relation({
  [cells]: 'row',
  listitem: 'list directory',
  [menuItems]: 'menu menubar',
  option: 'listbox',
  row: `${tables} rowgroup`,
  rowgroup: tables,
  tab: 'tablist',
  treeitem: 'tree'
})

/** The roles that a child may have, beside those that mean nothing. */
export const childRoles = relation({
  list: listItems,
  listbox: 'option group',
  'menu menubar': `${menuItems} group separator menu`,
  row: cells,
  rowgroup: 'row',
  [tables]: 'row rowgroup caption',
  tablist: 'tab',
  tree: 'treeitem group'
})

export const meaninglessRoles = nameSet('none presentation generic')

/** A screen reader is told only the text of these, so a heading inside is lost. */
export const flatRoles = nameSet('button image img math progressbar scrollbar separator slider')

/** Roles that make an element a control, as `button` and `input` are. */
export const widgetRoles = nameSet(`
  button checkbox combobox grid gridcell link listbox menu menubar ${menuItems} option radio
  scrollbar slider spinbutton switch tab treeitem ${textBoxes}`)

/** Roles that make a region of their own, which a heading cannot hold. */
export const regionRoles = nameSet(`
  alert alertdialog application dialog document feed listbox log marquee math note status tabpanel
  timer toolbar`)

/** The least whole number that a state may have. -1 means that a count is not known. */
export const leastValues = byEachName({
  'aria-colindex aria-colspan aria-level aria-posinset aria-rowindex': 1,
  'aria-rowspan': 0,
  'aria-colcount aria-rowcount aria-setsize': -1
})

/** The role that elements give to what they hold, without being told. */
export const contextRoles = byEachName({
  'datalist select': 'listbox',
  'menu ol ul': 'list',
  table: 'table',
  'tbody tfoot thead': 'rowgroup',
  tr: 'row'
})
