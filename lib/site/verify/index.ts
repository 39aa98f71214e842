import path from 'node:path'
import type {Browser} from 'playwright-core'
import {phrase, type Phrase} from '../../messages/command-text.js'
import type {Settings} from '../../options/table.js'
import {causeOf} from '../errors.js'
import type {Input} from '../inputs.js'
import type {Outcome} from '../job.js'
import {siteAddress, type Layout} from '../layout.js'
import type {Finding} from '../messages.js'
import {SiteFiles} from '../site-files.js'
import {launchBrowser} from './browser.js'
import {compareLooks, type Look} from './look.js'
import {Tab, widths, type Rendering, type Shown} from './tab.js'

/** Renders pages before and after, without the network. */
export class Verifier {
  private staticTab: Tab | undefined

  private constructor(
    private readonly browser: Browser,
    private readonly settings: Settings,
    private readonly layout: Layout
  ) {}

  static async open(settings: Settings, layout: Layout): Promise<Verifier> {
    return new Verifier(await launchBrowser(), settings, layout)
  }

  /** Why the result must not be written, if there is a reason. */
  async check(
    input: Input,
    {original, output, isChanged, isXml}: Outcome
  ): Promise<Finding | undefined> {
    if (!original || !output || !isChanged || isXml) return undefined
    const before = this.toShown(input, original)
    const after = {...before, bytes: output}
    try {
      const difference =
        (await this.compareStatic(before, after)) ??
        (this.settings.verifyScripts ? await this.compareLive(before, after) : undefined)
      return difference && {id: 'look-changed', args: {difference}}
    } catch (error) {
      return {id: 'look-not-verified', args: {cause: causeOf(error)}}
    }
  }

  close(): Promise<void> {
    return this.browser.close()
  }

  private async compareStatic(before: Shown, after: Shown): Promise<Phrase | undefined> {
    if (!this.staticTab || this.staticTab.isClosed)
      this.staticTab = await Tab.open(this.browser, false)
    return compareRenderings(
      await this.staticTab.render(before),
      await this.staticTab.render(after)
    )
  }

  private async compareLive(before: Shown, after: Shown): Promise<Phrase | undefined> {
    const [was, now] = [await this.renderLive(before), await this.renderLive(after)]
    const change = compareRenderings(was, now)
    if (!change && newError(now, [was]) === undefined) return undefined
    // A page that differs from itself, such as one with a clock, is judged by its console alone.
    const again = await this.renderLive(before)
    const text = newError(now, [was, again])
    const difference =
      text === undefined ? !compareRenderings(was, again) && change : phrase('script-error', {text})
    return difference ? phrase('with-scripts', {difference}) : undefined
  }

  /** In a tab of its own, so that it finds nothing that an earlier visit has stored. */
  private async renderLive(shown: Shown): Promise<Rendering> {
    const tab = await Tab.open(this.browser, true)
    try {
      return await tab.render(shown)
    } finally {
      await tab.close()
    }
  }

  private toShown({path: given, root}: Input, bytes: Uint8Array): Shown {
    const file = path.resolve(given ?? path.join(root, 'index.html'))
    const files = new SiteFiles(root, this.layout)
    const site = siteAddress(this.settings.siteUrl)
    const segments = path.relative(root, file).split(path.sep).map(encodeURIComponent)
    // A router knows its pages as hosts serve them: `/about`, and not `/about.html`.
    const served = segments.join('/').replace(/(?<=^|\/)index\.html$|\.html$/, '')
    return {
      address: new URL(`./${served}`, site).href,
      bytes,
      isXhtml: /\.xht(?:ml)?$/i.test(file),
      fileFor: (url) => files.find(url.host === site.host ? url.pathname : url.href, file)
    }
  }
}

function compareRenderings(was: Rendering, now: Rendering): Phrase | undefined {
  for (const [index, width] of widths.entries()) {
    const difference = compareLooks(was.looks[index] as Look, now.looks[index] as Look)
    if (difference) return phrase('at-width', {width, difference})
  }
  return undefined
}

/** Errors name lines and columns, which tidying changes, so numbers do not count. */
function newError({errors}: Rendering, earlier: readonly Rendering[]): string | undefined {
  const gist = (error: string): string => (error.split('\n', 1)[0] ?? '').replace(/\d+/g, '0')
  const known = new Set(earlier.flatMap((rendering) => rendering.errors.map(gist)))
  return errors.find((error) => !known.has(gist(error)))?.slice(0, 200)
}
