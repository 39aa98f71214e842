import {likelySpelling} from '../../messages/spelling.js'
import type {Listing, ServedFiles} from './served.js'

/** With thousands of dead links among thousands of names, the later ones get no suggestion. */
const mostComparisons = 2_000_000

type Parts = Record<'name' | 'stem' | 'lowerStem' | 'ending', string>

function partsOf(name: string): Parts {
  const stem = name.replace(/(?<=.)\.\w+$/, '')
  return {name, stem, lowerStem: stem.toLowerCase(), ending: name.slice(stem.length)}
}

/** Finds what a dead link may have meant. */
export class Suggester {
  private comparisons = 0
  private readonly parts = new WeakMap<Listing, Parts[]>()
  private readonly paths = new Map<string, string | undefined>()

  constructor(private readonly files: ServedFiles) {}

  /** A path that is served, and differs from a dead one by a slip, by its ending or by a folder. */
  nearPath(dead: string): string | undefined {
    if (!this.paths.has(dead)) {
      // From `/guide/start/`, the link `next` leads one folder too deep.
      const higher = dead.replace(/\/[^/]+(?=\/[^/]+\/?$)/, '')
      this.paths.set(dead, this.searchPath(dead, true) ?? this.searchPath(higher, false))
    }
    return this.paths.get(dead)
  }

  nearId(dead: string, ids: ReadonlySet<string>): string | undefined {
    return this.mayCompare(ids.size) ? likelySpelling(dead, ids, 2) : undefined
  }

  private searchPath(dead: string, allowsSlips: boolean): string | undefined {
    let near = ''
    for (const name of dead.split('/').filter(Boolean)) {
      const listing = this.files.list(near)
      const found = listing.has(name) ? name : this.nearName(name, listing, allowsSlips)
      if (found === undefined) return undefined
      near += `/${found}`
    }
    const spellings = dead.endsWith('/') ? [`${near}/`, near] : [near]
    return spellings.find((spelling) => this.files.find(spelling))
  }

  /** Endings are left aside, or they would make any two short names look alike. */
  private nearName(name: string, listing: Listing, allowsSlips: boolean): string | undefined {
    if (!this.mayCompare(listing.size)) return undefined
    const {stem, lowerStem, ending} = partsOf(name)
    const isAlike = (other: Parts): boolean =>
      other.ending === ending || (ending === '' && other.name.endsWith('.html'))
    const names = this.parts.get(listing) ?? Array.from(listing.keys(), partsOf)
    this.parts.set(listing, names)
    const sameStem = names.filter((other) => other.lowerStem === lowerStem)
    if (sameStem.length > 0 || !allowsSlips) return (sameStem.find(isAlike) ?? sameStem[0])?.name
    const alike = names.filter(isAlike)
    const likely = likelySpelling(
      stem,
      alike.map((other) => other.stem)
    )
    return alike.findLast((other) => other.stem === likely)?.name
  }

  private mayCompare(count: number): boolean {
    return (this.comparisons += count) <= mostComparisons
  }
}
