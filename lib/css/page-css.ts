import type {Element, Parents, Root} from 'hast'
import {getAttribute} from '../standard/attributes.js'
import {documentParts} from '../tree/document.js'
import {isElement, textOf} from '../tree/nodes.js'
import type {Resources} from '../tree/resources.js'
import {joinUrls} from '../standard/urls.js'
import {joinLayers, Sheet} from './sheet.js'
import {onceByText} from '../standard/name-tables.js'

/** In characters. A larger sheet is not read. */
export const largestSheet = 10_000_000
/** For one page, so that sheets that each import the next twice cannot take for ever. */
const mostSheets = 500

// The pages of a site share their sheets, so each is parsed and indexed once.
const siteSheet = onceByText((css) => new Sheet(css), 200, largestSheet * 2)
const inlineSheet = onceByText((css) => new Sheet(css))

/** These serve `@font-face` rules, which say nothing of a page's layout. */
const fontServices =
  /^(?:https?:)?\/\/(?:fonts\.(?:googleapis\.com|bunny\.net)|use\.typekit\.net)\//i

/** How a page takes in a sheet. */
export interface SheetUse {
  sheet: Sheet
  /** It is for some media only, an alternative, or may be switched off. */
  isConditional: boolean
  /** The layer that it is imported into. */
  layer: string
  /** It was given for a part of a page, whose surroundings its selectors may ask about. */
  isForPart: boolean
}

export interface SheetFault {
  kind: 'unread' | 'too-large' | 'cycle'
  href: string
  /** What the reader gave as the cause, if it did. */
  cause?: string
  element?: Element
  ancestors: Parents[]
}

export interface CssSources {
  styleSheets: readonly string[]
  read: (href: string) => string | undefined
}

type Origin = Pick<SheetFault, 'element' | 'ancestors'> & Omit<SheetUse, 'sheet'>

/** All the style sheets of a page, in the order of the cascade. */
export class PageCss {
  readonly uses: SheetUse[] = []
  readonly faults: SheetFault[] = []
  /** Every layer, in the order in which it is first named. */
  readonly layers = new Set<string>()
  /** It is not if some layer is first named under a condition. */
  isLayerOrderKnown = true
  readonly isPart: boolean
  /** These have CSS of their own, which is not read. */
  readonly shadowHosts: Resources['shadowHosts']
  /** Scripts may bring more CSS. */
  hasScripts = false
  private base: string | undefined
  private loadCount = 0

  constructor(
    tree: Root,
    {elements, shadowHosts}: Resources,
    private readonly sources: CssSources
  ) {
    this.shadowHosts = shadowHosts
    this.isPart = !documentParts(tree).html
    for (const css of sources.styleSheets)
      this.add(siteSheet(css), [], {
        ancestors: [],
        isConditional: false,
        layer: '',
        isForPart: this.isPart
      })
    for (const {element, ancestors} of elements) {
      if (element.tagName === 'script') this.hasScripts = true
      else if (element.tagName === 'base') this.base ??= getAttribute(element, 'href')
      else this.addElement(element, ancestors)
    }
  }

  /** Some CSS is out of sight, so it may do anything. */
  get hasUnread(): boolean {
    return this.faults.some(({kind}) => kind !== 'cycle')
  }

  /** The values that `@property` may give a custom property to start with. */
  initialValuesOf(name: string): string[] {
    return this.uses.flatMap(({sheet}) => sheet.initialValues.get(name) ?? [])
  }

  private addElement(element: Element, ancestors: Parents[]): void {
    const attribute = (name: string): string => getAttribute(element, name)?.trim() ?? ''
    const isLink = element.tagName === 'link'
    const rel = isLink ? attribute('rel') : ''
    // `<link rel=preload as=style onload="this.rel = 'stylesheet'">` loads a sheet late.
    if (isLink && !/\bstylesheet\b/i.test(`${rel} ${attribute('onload')}`)) return
    const isAlwaysOn =
      /^(?:stylesheet)?$/i.test(rel) &&
      /^(?:all|screen)?$/i.test(attribute('media')) &&
      /^(?:text\/css)?$/i.test(attribute('type')) &&
      attribute('title') === '' &&
      getAttribute(element, 'disabled') === undefined &&
      !ancestors
        .slice(-8)
        .some((outer) => isElement(outer, 'noscript') || isElement(outer, 'template'))
    const origin = {
      element,
      ancestors,
      isConditional: !isAlwaysOn,
      layer: '',
      isForPart: false
    }
    if (!isLink) this.add(inlineSheet(textOf(element)), [], origin)
    else if (attribute('href')) this.load(attribute('href'), [], origin)
  }

  /** `chain` has the addresses of the sheets that led here, relative to the page. */
  private load(written: string, chain: string[], origin: Origin): void {
    const href = joinUrls(chain.at(-1) ?? this.base, written)
    const fail = (kind: SheetFault['kind'], cause?: string): void =>
      void this.faults.push({
        kind,
        href,
        cause,
        element: origin.element,
        ancestors: origin.ancestors
      })
    if (fontServices.test(href) || this.loadCount > mostSheets) return
    if (chain.includes(href)) return fail('cycle')
    if (++this.loadCount > mostSheets)
      return fail('unread', `the page has more than ${mostSheets} sheets`)

    let css: unknown
    try {
      css = this.sources.read(href)
    } catch (error) {
      return fail('unread', error instanceof Error ? error.message : String(error))
    }
    if (css === undefined || css === null) fail('unread')
    else if (typeof css !== 'string')
      throw new TypeError(
        `Unexpected result of \`readStyleSheet\` for \`${href}\`, expected a string or \`undefined\`, and not bytes or a promise`
      )
    else if (css.length > largestSheet) fail('too-large')
    else this.add(siteSheet(css), [...chain, href], origin)
  }

  private add(sheet: Sheet, chain: string[], origin: Origin): void {
    const own = [...sheet.layers]
    const nameLayers = (count: number): void => {
      for (const inner of own.slice(0, count)) {
        const name = joinLayers(origin.layer, inner)
        const isDoubtful = origin.isConditional || sheet.doubtfulLayers.has(inner)
        if (isDoubtful && !this.layers.has(name)) this.isLayerOrderKnown = false
        this.layers.add(name)
      }
    }
    for (const {href, isConditional, layer, layersBefore} of sheet.imports) {
      nameLayers(layersBefore)
      this.load(href, chain, {
        ...origin,
        isConditional: origin.isConditional || isConditional,
        layer: joinLayers(origin.layer, layer)
      })
    }
    nameLayers(own.length)
    const {isConditional, layer, isForPart} = origin
    this.uses.push({sheet, isConditional, layer, isForPart})
  }
}
