import {catalogue, type RuleId} from './catalogue/index.js'

let idsByName: Map<string, RuleId[]> | undefined

/** The rules that a user means by one of our ids or one of HTML Tidy's keys, in any case. */
export function rulesNamed(name: string): RuleId[] {
  if (!idsByName) {
    idsByName = new Map()
    for (const id of Object.keys(catalogue) as RuleId[]) {
      for (const key of new Set([id, ...(catalogue[id].tidy ?? [])].map(normalize))) {
        idsByName.set(key, [...(idsByName.get(key) ?? []), id])
      }
    }
  }
  return idsByName.get(normalize(name)) ?? []
}

/** HTML Tidy has hundreds of keys. Those that we have no rule for stay valid in its users' files. */
export function isTidyKey(name: string): boolean {
  return /^[A-Z][A-Z\d_]+$/.test(name)
}

function normalize(name: string): string {
  return name.toLowerCase().replaceAll('_', '-')
}
