import type {Rule} from './types.js'

/** A rule may be named by its id or by one of HTML Tidy's keys, in any case. */
export function normalizeName(name: string): string {
  return name.toLowerCase().replaceAll('_', '-')
}

export function namesOfRule(id: string, rule: Rule | undefined): string[] {
  return [id, ...(rule?.tidy ?? []).map(normalizeName)]
}

/** HTML Tidy has hundreds of keys. Those that we have no rule for stay valid in its users' files. */
export function isTidyKey(name: string): boolean {
  return /^[A-Z][A-Z\d_]+$/.test(name) || name.includes('_')
}
