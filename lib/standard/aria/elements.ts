import type {Element} from 'hast'
import {getAttribute} from '../attributes.js'
import {nameSet} from '../elements.js'
import {byEachName} from '../name-tables.js'
import {inputTypeOf, showsOneOption} from '../controls.js'

// https://www.w3.org/TR/html-aria/#docconformance

export interface AriaUse {
  /** The role that the element has by itself. */
  implicit?: string
  /** The other roles that it may be given. Any, if this is not set. */
  allowed?: ReadonlySet<string>
  /** The only `aria-*` attributes that it may have, where its role does not decide that. */
  only?: ReadonlySet<string>
  /** States that it has without a role that has them. */
  extra?: ReadonlySet<string>
  /** It may not be named, though it has no role to say so. */
  isNameless?: boolean
}

function use(implicit: string | undefined, allowed?: string, more?: AriaUse): AriaUse {
  return {
    implicit,
    allowed: allowed === undefined ? undefined : new Set(allowed.match(/\S+/g)),
    ...more
  }
}

const none = 'none presentation'
const choices = 'checkbox menuitem menuitemcheckbox menuitemradio option radio switch tab treeitem'
const button = use('button', `link ${choices} combobox gridcell separator slider`)
const nothing = use(undefined, '', {only: new Set()})
const onlyHidden = {only: nameSet('aria-hidden')}
const likeTextBox = {
  extra: nameSet('aria-autocomplete aria-multiline aria-placeholder aria-readonly aria-required')
}
const likeSelect = {
  extra: nameSet('aria-autocomplete aria-expanded aria-multiselectable aria-placeholder')
}

/** By tag, or by the keys that `variantOf` makes. */
const uses = byEachName<AriaUse>({
  'a area b bdi bdo data div i pre q samp small span u': use('generic'),
  'a[href]': use('link', `button ${choices} doc-backlink doc-biblioref doc-glossref doc-noteref`),
  'area[href]': use('link', ''),
  'abbr cite kbd mark rp rt time var': {isNameless: true},
  'address hgroup': use('group'),
  article: use('article', `application document feed main region ${none}`),
  aside: use(
    'complementary',
    `feed note region search ${none} doc-dedication doc-example doc-footnote
    doc-glossary doc-pullquote doc-tip`
  ),
  'audio video': use(undefined, 'application'),
  [`base col colgroup head input:hidden link map meta noscript param script slot source style
    template title track`]: nothing,
  blockquote: use('blockquote'),
  body: use('generic', ''),
  'br wbr': use(undefined, none, onlyHidden),
  'button input:button input:image input:reset input:submit': button,
  caption: use('caption', ''),
  code: use('code'),
  datalist: use('listbox', '', {only: new Set()}),
  dd: use('definition', ''),
  'del s': use('deletion'),
  'details optgroup': use('group', ''),
  'details>summary': use(undefined, ''),
  dfn: use('term'),
  dialog: use('dialog', 'alertdialog'),
  dl: use(undefined, `group list ${none}`),
  'dl>div': use('generic', none),
  dt: use('term', 'listitem'),
  em: use('emphasis'),
  'embed iframe': use(undefined, `application document img image ${none}`),
  fieldset: use('group', `radiogroup ${none}`),
  figcaption: use(undefined, `group ${none}`, {isNameless: true}),
  figure: use('figure'),
  'figure:captioned': use('figure', 'doc-example'),
  footer: use('contentinfo', `group sectionfooter ${none} doc-footnote`),
  form: use('form', `search ${none}`),
  'h1 h2 h3 h4 h5 h6': use('heading', `tab ${none} doc-subtitle`),
  header: use('banner', `group sectionheader ${none}`),
  hr: use('separator', `${none} doc-pagebreak`),
  html: use('document', '', {only: new Set()}),
  img: use(
    'img',
    `button link ${choices} image math meter progressbar scrollbar separator slider doc-cover`
  ),
  'img:unnamed': use('img', none, onlyHidden),
  'img:decorative': use('none', 'presentation', onlyHidden),
  'input:checkbox': use('checkbox', 'button menuitemcheckbox option switch'),
  'input:color': use(undefined, ''),
  'input:date input:datetime-local input:month input:password input:time input:week': use(
    undefined,
    '',
    likeTextBox
  ),
  'input:email input:tel input:url textarea': use('textbox', ''),
  'input:file': use(undefined, '', {extra: nameSet('aria-required')}),
  'input:number': use('spinbutton', '', {extra: nameSet('aria-placeholder')}),
  'input:radio': use('radio', 'menuitemradio', {extra: nameSet('aria-required')}),
  'input:range': use('slider', ''),
  'input:search': use('searchbox', 'combobox'),
  'input:text': use('textbox', 'combobox searchbox spinbutton'),
  'input[list]': use('combobox', '', likeTextBox),
  ins: use('insertion'),
  'label:active legend': use(undefined, '', {isNameless: true}),
  li: use('listitem'),
  'list>li': use('listitem', 'doc-biblioentry doc-endnote'),
  main: use('main', ''),
  'menu ol ul': use(
    'list',
    `group listbox menu menubar radiogroup tablist toolbar tree directory ${none}`
  ),
  meter: use('meter', ''),
  nav: use('navigation', `menu menubar tablist ${none} doc-index doc-pagelist doc-toc`),
  object: use(undefined, 'application document img image'),
  option: use('option', ''),
  output: use('status'),
  p: use('paragraph'),
  picture: use(undefined, '', onlyHidden),
  progress: use('progressbar', ''),
  search: use('search', `form group region ${none}`),
  section: use(
    'region',
    `alert alertdialog application banner complementary contentinfo dialog document
    feed group log main marquee navigation note search status tabpanel ${none} doc-abstract
    doc-acknowledgments doc-afterword doc-appendix doc-bibliography doc-chapter doc-colophon
    doc-conclusion doc-credit doc-credits doc-dedication doc-endnotes doc-epigraph doc-epilogue
    doc-errata doc-example doc-foreword doc-glossary doc-index doc-introduction doc-notice
    doc-pagelist doc-part doc-preface doc-prologue doc-pullquote doc-qna doc-toc`
  ),
  select: use('combobox', 'menu', likeSelect),
  'select:list': use('listbox', '', likeSelect),
  'select>button selectedcontent': nothing,
  strong: use('strong'),
  sub: use('subscript'),
  sup: use('superscript'),
  table: use('table'),
  'tbody tfoot thead': use('rowgroup'),
  'layout>td': use('gridcell'),
  'layout>th': use('columnheader'),
  'layout>tr': use('row'),
  td: use('gridcell', 'cell'),
  th: use('columnheader', 'rowheader cell gridcell'),
  tr: use('row', '')
})

/** What the place of an element adds to its own markup. */
export interface Surroundings {
  parent: string
  /** The parent is a list to a screen reader. */
  isInList: boolean
  /** The table around is none to a screen reader. */
  isInLayoutTable: boolean
}

function variantOf(element: Element, {parent, isInList, isInLayoutTable}: Surroundings): string {
  const {tagName, properties, children} = element
  switch (tagName) {
    case 'a':
    case 'area':
      return properties.href === undefined ? tagName : `${tagName}[href]`
    case 'figure':
      return children.some((node) => node.type === 'element' && node.tagName === 'figcaption')
        ? 'figure:captioned'
        : tagName
    case 'img':
      if (
        ['alt', 'aria-label', 'aria-labelledby', 'title'].some((name) =>
          getAttribute(element, name)
        )
      )
        return tagName
      return properties.alt === undefined ? 'img:unnamed' : 'img:decorative'
    case 'input': {
      const type = inputTypeOf(element)
      const isCombo = properties.list !== undefined && /^(?:text|search|tel|url|email)$/.test(type)
      return isCombo ? 'input[list]' : `input:${type}`
    }
    case 'label':
      return properties.htmlFor === undefined ? tagName : 'label:active'
    case 'li':
      return isInList ? 'list>li' : tagName
    case 'select':
      return showsOneOption(element) ? tagName : 'select:list'
    default:
      return `${isInLayoutTable && /^t[dhr]$/.test(tagName) ? 'layout' : parent}>${tagName}`
  }
}

export function ariaUseOf(element: Element, surroundings: Surroundings): AriaUse {
  return uses.get(variantOf(element, surroundings)) ?? uses.get(element.tagName) ?? {}
}

/** ARIA states that HTML's own attributes already give, and could contradict. */
export const nativeStates = byEachName<readonly string[]>({
  'aria-expanded': ['popovertarget', 'command'],
  'aria-placeholder': ['placeholder'],
  'aria-valuemax': ['max'],
  'aria-valuemin': ['min']
})

/** With the attribute of the same name, these may be there, but may not say `false`. */
export const mirroredStates = nameSet('aria-disabled aria-readonly aria-required')

/** The state that an `input` needs when its own role, the first word, gives way to the second. */
export const statesOnInputs: ReadonlyMap<string, string> = new Map([
  ['checkbox button', 'aria-pressed'],
  ['searchbox combobox', 'aria-expanded'],
  ['textbox combobox', 'aria-expanded']
])
