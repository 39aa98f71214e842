import type {Settings} from '../../options/table.js'
import type {Input} from '../inputs.js'
import type {Outcome} from '../job.js'
import type {Layout} from '../layout.js'
import type {Message} from '../messages.js'
import {statOf} from '../paths.js'
import {LinkChecker} from './check.js'
import type {PageLinks} from './collect.js'

/** The links of a run. Each folder that it is given is a site of its own. */
export class RunLinks {
  private readonly sites = new Map<string, LinkChecker>()

  constructor(
    private readonly settings: Settings,
    private readonly layout: Layout
  ) {}

  add({path, root, isStream}: Input, outcome: Outcome): void {
    const page = linksIn(outcome)
    if (path === undefined || isStream || !page) return
    const site =
      this.sites.get(root) ??
      new LinkChecker(root, this.settings, this.layout, (file) => readPage(file, root))
    this.sites.set(root, site)
    site.add(path, page)
  }

  async *finish(): AsyncGenerator<[file: string, messages: Message[]]> {
    for (const site of this.sites.values()) yield* site.finish()
  }
}

function linksIn({links}: Outcome): PageLinks | undefined {
  return links === undefined ? undefined : (JSON.parse(links) as PageLinks)
}

async function readPage(path: string, root: string): Promise<PageLinks | undefined> {
  const {runJob} = await import('../job.js')
  const input = {path, relative: path, root, size: statOf(path)?.size ?? 0}
  const options = {checkLinks: true, checkOnly: true, repair: false, showInfo: false}
  return linksIn(await runJob(input, options))
}
