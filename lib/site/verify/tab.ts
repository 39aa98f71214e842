import {isUtf8} from 'node:buffer'
import {setTimeout as sleep} from 'node:timers/promises'
import type {Browser, Page, Route} from 'playwright-core'
import {readLook, type Look} from './look.js'

/** One version of a page, and where its site's files are. */
export interface Shown {
  address: string
  bytes: Uint8Array
  isXhtml: boolean
  /** The file for an address that the page asks for. It throws if there is none. */
  fileFor: (url: URL) => string
}

export interface Rendering {
  /** One for each of `widths`. */
  looks: Look[]
  /** The errors in its console. */
  errors: string[]
}

/** A desktop's and a phone's. */
export const widths = [1280, 390]

/** In milliseconds: scripts are done once nothing is loaded or changed for a while, or in any case by the limit. */
const quietTime = 200
const longestWait = 3000
/** A script that never ends keeps the page from answering at all. */
const longestRendering = 30_000

/** Leaving for another page would stop this one from loading. */
const stayOnPage = `navigation.addEventListener('navigate', (event) => {
  if (!event.destination.sameDocument) event.preventDefault()
})`

/** A tab from which no request leaves: each is answered from the site's folder, or refused. */
export class Tab {
  private shown: Shown | undefined
  private errors: string[] = []
  private requests = 0

  private constructor(
    private readonly page: Page,
    private readonly hasScripts: boolean
  ) {}

  static async open(browser: Browser, hasScripts: boolean): Promise<Tab> {
    const context = await browser.newContext({
      javaScriptEnabled: hasScripts,
      reducedMotion: 'reduce',
      serviceWorkers: 'block'
    })
    if (hasScripts) await context.addInitScript(stayOnPage)
    const page = await context.newPage()
    const tab = new Tab(page, hasScripts)
    await context.route('**/*', (route) => tab.answer(route).catch(() => undefined))
    page.on('pageerror', ({message}) => tab.errors.push(message))
    page.on('console', (message) => {
      // Svelte and Vue only warn when they cannot hydrate. Whether a file is preloaded in time is chance.
      if (
        /^(?:error|warning)$/.test(message.type()) &&
        !/Failed to load|preload/.test(message.text())
      )
        tab.errors.push(message.text())
    })
    return tab
  }

  async render(shown: Shown): Promise<Rendering> {
    const timer = setTimeout(() => void this.close(), longestRendering)
    try {
      this.shown = shown
      this.errors = []
      await this.page.goto(shown.address)
      const looks: Look[] = []
      for (const width of widths) {
        await this.page.setViewportSize({width, height: 800})
        if (this.hasScripts) await this.waitForScripts()
        // Laying the page out is what starts the loading of its fonts.
        await this.page.evaluate(
          'document.documentElement.offsetHeight, document.fonts.ready.then(() => 0)'
        )
        looks.push(await this.page.evaluate(readLook))
      }
      return {looks, errors: this.errors}
    } finally {
      clearTimeout(timer)
    }
  }

  get isClosed(): boolean {
    return this.page.isClosed()
  }

  close(): Promise<void> {
    return this.page
      .context()
      .close()
      .catch(() => undefined)
  }

  private async waitForScripts(): Promise<void> {
    const state = async (): Promise<string> =>
      `${this.requests} ${await this.page.evaluate('document.documentElement.outerHTML.length')}`
    let last = await state()
    for (let waited = 0; waited < longestWait; waited += quietTime) {
      await sleep(quietTime)
      const now = await state()
      if (now === last) return
      last = now
    }
  }

  private async answer(route: Route): Promise<void> {
    if (!this.shown) return route.abort()
    this.requests++
    const {address, bytes, isXhtml, fileFor} = this.shown
    const request = route.request()
    const url = new URL(request.url())
    if (request.isNavigationRequest() && request.frame() === this.page.mainFrame()) {
      // An answer without content keeps the page in place, whatever asks for another.
      if (url.href !== address) return route.fulfill({status: 204})
      const type = isXhtml ? 'application/xhtml+xml' : 'text/html'
      return route.fulfill({
        body: Buffer.from(bytes),
        // The sandbox keeps a `<meta http-equiv=refresh>` from acting.
        headers: this.hasScripts ? {} : {'content-security-policy': 'sandbox allow-same-origin'},
        contentType: isUtf8(bytes) ? `${type}; charset=utf-8` : type
      })
    }
    try {
      await route.fulfill({path: fileFor(url), headers: {'access-control-allow-origin': '*'}})
    } catch {
      await route.abort()
    }
  }
}
