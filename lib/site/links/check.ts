import path from 'node:path'
import {phrase, type Text} from '../../messages/command-text.js'
import type {Settings} from '../../options/table.js'
import {createAddressMatcher} from '../globs.js'
import {pageExtension} from '../../syntax/file-names.js'
import {decodePath, type Layout} from '../layout.js'
import {messagesFor, type Finding, type Message} from '../messages.js'
import {isInside, realPath, toPosix} from '../paths.js'
import {guessBasePath} from './base-path.js'
import type {Link, PageLinks} from './collect.js'
import {encodePath, Resolver, type Target} from './resolve.js'
import {ServedFiles} from './served.js'
import {Suggester} from './suggest.js'

/** What a fragment may name on a page. */
type Anchors = Pick<PageLinks, 'base' | 'redirect' | 'isShell'> & {ids: ReadonlySet<string>}

/** A link that is dead, or leads to an id on a page that had not been read by then. */
interface Doubt {
  link: Link
  target: Target
  fragment: string
}

/** Browsers give up after as many. */
const mostRedirects = 20

/** Finds the dead links of one site. Of each page it keeps the ids, and the links that are in doubt. */
export class LinkChecker {
  private readonly files: ServedFiles
  private readonly resolver: Resolver
  private readonly suggester: Suggester
  /** By the page's path in the site. `undefined` for one that cannot be read. */
  private readonly anchors = new Map<string, Anchors | undefined>()
  private readonly pages: {file: string; doubts: Doubt[]; directives: PageLinks['directives']}[] =
    []
  /** The paths that are linked from the root, which tell of a base path. */
  private readonly fromRoot = {alive: new Set<string>(), dead: new Set<string>()}

  constructor(
    private readonly root: string,
    private readonly settings: Settings,
    layout: Layout,
    /** Reads a page that is linked, but is no part of the run. */
    private readonly readPage: (file: string) => Promise<PageLinks | undefined>
  ) {
    this.files = new ServedFiles(root, layout)
    this.resolver = new Resolver(this.files, settings.siteUrl, layout)
    this.suggester = new Suggester(this.files)
  }

  add(file: string, page: PageLinks): void {
    if (!isInside(file, this.root)) return
    const own = `/${toPosix(path.relative(this.root, file))}`
    this.anchors.set(own, anchorsOf(page))
    const base = this.resolver.baseOf(own, page.base)
    const doubts: Doubt[] = []
    for (const link of page.links) {
      const [written, leadsToId] = link
      const hash = written.indexOf('#')
      const address = hash === -1 ? written : written.slice(0, hash)
      if (!base || (page.isPartial && !/^\s*(?:\/|https?:)/i.test(address))) continue
      const target = this.resolver.resolve(address, base)
      // The page for errors may name itself by any address, as a host answers all that are dead with it.
      if (!target || (own === '/404.html' && target.path === '/404/')) continue
      if (address[0] === '/') this.fromRoot[target.file ? 'alive' : 'dead'].add(target.path)
      const fragment = hash !== -1 && leadsToId ? idIn(written.slice(hash + 1)) : ''
      if (target.file && (!fragment || hasId(this.anchors.get(target.file), fragment))) continue
      doubts.push({link, target, fragment})
    }
    if (doubts.length > 0) this.pages.push({file, doubts, directives: page.directives})
  }

  /** Once all pages are added, gives the messages of each that has a dead link. */
  async *finish(): AsyncGenerator<[file: string, messages: Message[]]> {
    const {settings, fromRoot, resolver} = this
    const isIgnored = createAddressMatcher(settings.ignoreLinks)
    let basePath =
      resolver.basePath === '/' ? guessBasePath(fromRoot.dead, fromRoot.alive.size, this.files) : ''
    for (const {file, doubts, directives} of this.pages) {
      const findings: Finding[] = []
      for (const doubt of doubts) {
        const {link, target} = doubt
        const [address, , line, column, offset] = link
        if (isIgnored(address, [target.path, resolver.basePath + target.path.slice(1)])) continue
        const start = {line, column, offset}
        const place = {start, end: start}
        if (basePath && target.path.startsWith(basePath)) {
          findings.push({id: 'base-path-missing', args: {expected: basePath}, place})
          basePath = undefined
        }
        const finding = target.file
          ? await this.checkAnchor(doubt, target.file)
          : this.deadLink(doubt)
        if (finding) findings.push({...finding, place})
      }
      const inPage = directives && {...directives, ranges: new Map(directives.ranges)}
      if (findings.length > 0) yield [file, messagesFor(file, findings, settings, inPage)]
    }
  }

  private deadLink({link: [actual], target}: Doubt): Finding {
    const near = target.lacksBase ? target.path : this.suggester.nearPath(target.path)
    const advice = adviceFor(near && encodePath(this.resolver.basePath + near.slice(1)))
    return {id: 'broken-link', args: {actual, advice}, fault: target.path}
  }

  private async checkAnchor(
    {link: [actual], fragment}: Doubt,
    first: string
  ): Promise<Finding | undefined> {
    let file: string | undefined = first
    for (let count = 0; file && count < mostRedirects; count++) {
      const anchors = await this.anchorsAt(file)
      if (!anchors || hasId(anchors, fragment)) break
      if (anchors.redirect !== undefined) {
        const base = this.resolver.baseOf(file, anchors.base)
        file = base && this.resolver.resolve(anchors.redirect.replace(/#.*/s, ''), base)?.file
        continue
      }
      if (anchors.isShell) break
      const near = this.suggester.nearId(decodePath(fragment), anchors.ids)
      // A layout's `#main` is one fault, though each page that has it is another target.
      const fault = actual[0] === '#' ? actual : `${first}#${fragment}`
      return {id: 'broken-anchor', args: {actual, advice: adviceFor(near && `#${near}`)}, fault}
    }
    return undefined
  }

  private async anchorsAt(file: string): Promise<Anchors | undefined> {
    if (!this.anchors.has(file)) {
      const onDisk = pageExtension.test(file) && realPath(path.join(this.root, file))
      const isOurs = onDisk && isInside(onDisk, realPath(this.root) ?? this.root)
      const page = isOurs ? await this.readPage(onDisk) : undefined
      this.anchors.set(file, page && anchorsOf(page))
    }
    return this.anchors.get(file)
  }
}

function anchorsOf({ids, base, redirect, isShell}: PageLinks): Anchors {
  return {ids: new Set(ids), base, redirect, isShell}
}

/** The id that a fragment needs. `top`, a script's `/route` or `!route`, and `:~:text=` need none. */
function idIn(fragment: string): string {
  const [id = ''] = fragment.trimEnd().split(':~:', 1)
  return /^(?:top$|[/!])/i.test(id) ? '' : id
}

/** Browsers look for the fragment as it is, and then decoded. */
function hasId(anchors: Anchors | undefined, fragment: string): boolean {
  return (
    anchors !== undefined && (anchors.ids.has(fragment) || anchors.ids.has(decodePath(fragment)))
  )
}

function adviceFor(expected: string | undefined): Text {
  return expected ? phrase('near-name', {expected}) : ''
}
