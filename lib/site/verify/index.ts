import {isUtf8} from 'node:buffer'
import path from 'node:path'
import type {Browser, Page, Route} from 'playwright-core'
import {phrase, type Phrase} from '../../messages/command-text.js'
import {causeOf} from '../errors.js'
import type {Input} from '../inputs.js'
import type {Outcome} from '../job.js'
import type {Finding} from '../messages.js'
import {SiteFiles} from '../site-files.js'
import {launchBrowser} from './browser.js'
import {compareLooks, readLook, type Look} from './look.js'

/** A desktop's and a phone's. */
const widths = [1280, 390]
/** No request for it leaves the browser: each is answered from the site's folder, or refused. */
const origin = 'http://site.invalid'

/** Renders pages before and after, without scripts and without the network. */
export class Verifier {
  private shown: {address: string; bytes: Uint8Array; file: string; files: SiteFiles} | undefined

  private constructor(
    private readonly browser: Browser,
    private readonly page: Page
  ) {}

  static async open(): Promise<Verifier> {
    const browser = await launchBrowser()
    const context = await browser.newContext({javaScriptEnabled: false, reducedMotion: 'reduce'})
    const verifier = new Verifier(browser, await context.newPage())
    await context.route('**/*', (route) => verifier.answer(route))
    return verifier
  }

  /** Why the result must not be written, if there is a reason. */
  async check(
    input: Input,
    {original, output, isChanged, isXml}: Outcome
  ): Promise<Finding | undefined> {
    if (!original || !output || !isChanged || isXml) return undefined
    try {
      const difference = await this.compare(input, original, output)
      return difference && {id: 'look-changed', args: {difference}}
    } catch (error) {
      return {id: 'look-not-verified', args: {cause: causeOf(error)}}
    }
  }

  private async compare(
    input: Input,
    before: Uint8Array,
    after: Uint8Array
  ): Promise<Phrase | undefined> {
    const [was, now] = [await this.render(input, before), await this.render(input, after)]
    for (const [index, width] of widths.entries()) {
      const difference = compareLooks(was[index] as Look, now[index] as Look)
      if (difference) return phrase('at-width', {width, difference})
    }
    return undefined
  }

  close(): Promise<void> {
    return this.browser.close()
  }

  private async render({path: given, root}: Input, bytes: Uint8Array): Promise<Look[]> {
    const file = path.resolve(given ?? path.join(root, 'index.html'))
    const segments = path.relative(root, file).split(path.sep).map(encodeURIComponent)
    const address = new URL(`/${segments.join('/')}`, origin).href
    this.shown = {address, bytes, file, files: new SiteFiles(root)}
    await this.page.goto(address)
    const looks: Look[] = []
    for (const width of widths) {
      await this.page.setViewportSize({width, height: 800})
      // Laying the page out is what starts the loading of its fonts.
      await this.page.evaluate(
        'document.documentElement.offsetHeight, document.fonts.ready.then(() => 0)'
      )
      looks.push(await this.page.evaluate(readLook))
    }
    return looks
  }

  private async answer(route: Route): Promise<void> {
    const url = new URL(route.request().url())
    if (!this.shown || url.origin !== origin) return route.abort()
    const {address, bytes, file, files} = this.shown
    if (url.href === address) {
      const type = /\.xht(?:ml)?$/i.test(file) ? 'application/xhtml+xml' : 'text/html'
      // The sandbox keeps a `<meta http-equiv=refresh>` from leaving the page.
      const headers = {'content-security-policy': 'sandbox allow-same-origin'}
      return route.fulfill({
        body: Buffer.from(bytes),
        headers,
        contentType: isUtf8(bytes) ? `${type}; charset=utf-8` : type
      })
    }
    try {
      await route.fulfill({path: files.find(url.pathname, file)})
    } catch {
      await route.abort().catch(() => undefined)
    }
  }
}
