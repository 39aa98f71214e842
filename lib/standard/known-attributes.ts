import {htmlElementAttributes} from 'html-element-attributes'
import {html} from 'property-information'
import {infoOf} from './attributes.js'
import {nameSet} from './elements.js'
import type {Version} from './known-elements.js'
import {onceByName} from './name-tables.js'

/** `vendor` is for what browsers honour and no standard ever allowed. */
export type AttributeStatus = 'current' | 'obsolete' | 'presentational' | 'vendor'

/** What the data package, which has only HTML's own standard, leaves out. */
const additions: Record<string, string> = {
  '*': `role xml:lang xmlns about content datatype inlist prefix property rel resource rev typeof
    vocab elementtiming headingoffset headingreset`,
  a: 'attributionsrc interestfor',
  audio: 'controlslist disableremoteplayback loading',
  button: 'autocomplete interestfor',
  html: 'xmlns:xlink',
  iframe: 'credentialless csp',
  img: 'attributionsrc controls',
  input: 'capture switch webkitdirectory',
  script: 'attributionsrc',
  template: 'for shadowrootslotassignment',
  video: 'controlslist disablepictureinpicture disableremoteplayback loading'
}

const presentational = nameSet(`
  align alink background bgcolor border cellpadding cellspacing char charoff clear compact frame
  frameborder hspace link marginheight marginwidth noshade nowrap rules scrolling text valign vlink
  vspace`)

/** `tag.attribute`, for names that are current on other elements. */
const presentationalOn = nameSet(`
  col.width colgroup.width hr.size hr.width li.type pre.width table.width td.height td.width
  th.height th.width ul.type`)

const obsolete = nameSet(`
  a.charset a.coords a.shape area.nohref form.accept head.profile html.manifest html.version
  iframe.allowpaymentrequest iframe.allowusermedia iframe.longdesc img.longdesc img.name input.ismap
  input.usemap link.charset link.target meta.scheme object.archive object.classid object.codebase
  object.codetype object.declare object.standby object.typemustmatch object.usemap table.summary
  td.abbr td.axis td.scope th.axis`)

const vendor = nameSet(`
  body.bottommargin body.leftmargin body.marginheight body.marginwidth body.rightmargin
  body.topmargin frame.border frame.bordercolor frameset.border frameset.bordercolor
  frameset.frameborder frameset.framespacing hr.color iframe.allowtransparency iframe.hspace
  iframe.vspace input.border input.hspace input.vspace table.background table.bordercolor
  table.height table.hspace table.vspace td.background td.bordercolor th.background th.bordercolor
  tr.background tr.bordercolor tr.height`)

/** Internet Explorer's data binding, on any element. */
const dataBinding = nameSet('datafld dataformatas datapagesize datasrc')

/** The attributes that an element has or had, by name. The tag `*` gives the global ones. */
export const attributesOf = onceByName(
  (tagName): ReadonlyMap<string, AttributeStatus> =>
    new Map(namesOn(tagName).map((name) => [name, statusOf(tagName, name)]))
)

function namesOn(tagName: string): string[] {
  const prefix = `${tagName}.`
  return ['*', tagName]
    .flatMap((key) => [
      ...(htmlElementAttributes[key] ?? []),
      ...(additions[key]?.split(/\s+/) ?? [])
    ])
    .concat(
      [...dataBinding],
      [...vendor].filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length))
    )
}

function statusOf(tagName: string, name: string): AttributeStatus {
  const key = `${tagName}.${name}`
  if (vendor.has(key)) return 'vendor'
  if (obsolete.has(key) || dataBinding.has(name)) return 'obsolete'
  return presentational.has(name) || presentationalOn.has(key) ? 'presentational' : 'current'
}

/** Whether some element has or had an attribute of this name. */
export function isAttributeName(name: string): boolean {
  return infoOf(name).defined
}

/** What SVG 2 has beside the names that hast knows. */
const newerInSvg = nameSet('fr mask-type side text-overflow transform-box white-space')

/** Whether some element of SVG has an attribute. HTML's count too, as SVG 2 takes many of them. */
export function isSvgAttribute(name: string): boolean {
  return (
    infoOf(name, 'svg').defined ||
    isAttributeName(name) ||
    newerInSvg.has(name) ||
    /^(?:on[a-z]+$|data-|aria-)/.test(name)
  )
}

/** Event handlers are added faster than any list is kept, so only near misses are doubted. */
export const eventHandlers = Object.values(html.property)
  .map(({attribute}) => attribute)
  .filter((name) => name.startsWith('on'))

/** The obsolete attributes that HTML 4's strict DTD still had, beside those of `keptInStrictOn`. */
const keptInStrict = nameSet('cellpadding cellspacing char charoff frame rules valign')
const keptInStrictOn = nameSet(`
  col.align col.width colgroup.align colgroup.width table.border table.width tbody.align td.align
  tfoot.align th.align thead.align tr.align`)

/** Whether a version allows an attribute that today's HTML does not. */
export function wasValidIn(
  version: Version,
  tagName: string,
  name: string,
  status: AttributeStatus
): boolean {
  if (version === 'living' || status === 'vendor') return false
  if (version === 'loose' || status === 'obsolete') return true
  return keptInStrict.has(name) || keptInStrictOn.has(`${tagName}.${name}`)
}

/** The attributes of today's HTML that HTML 4 and XHTML 1 had on some element. */
export const html4Attributes = nameSet(`
  abbr accept accept-charset accesskey action alt archive charset checked cite class code codebase
  color cols colspan content coords data datetime defer dir disabled enctype face for headers height
  href hreflang http-equiv id ismap label lang language longdesc maxlength media method multiple
  name noresize object prompt readonly rel rev rows rowspan scope selected shape size span src start
  style tabindex target title type usemap value valuetype width xml:lang xmlns`)
