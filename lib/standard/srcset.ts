// https://html.spec.whatwg.org/#srcset-attributes

export interface Candidate {
  address: string
  /** `640w` or `2x`, if all is well. Empty if there is none. */
  descriptor: string
  /** The commas that follow. */
  commas: number
}

/** A URL may hold commas, so only those at its end, or after its descriptor, part two candidates. */
export function candidatesOf(text: string): Candidate[] {
  const candidates: Candidate[] = []
  const word = /[ \t\n\f\r]*([^ \t\n\f\r]+)/y
  const descriptors = /([^,]*)(,?)/y
  for (let found = word.exec(text); found; found = word.exec(text)) {
    const [, written = ''] = found
    let end = written.length
    while (written[end - 1] === ',') end--
    const candidate = {address: written.slice(0, end), descriptor: '', commas: written.length - end}
    candidates.push(candidate)
    if (candidate.commas > 0) continue
    descriptors.lastIndex = word.lastIndex
    const [, descriptor = '', comma = ''] = descriptors.exec(text) ?? []
    candidate.descriptor = descriptor.trim()
    candidate.commas = comma.length
    word.lastIndex = descriptors.lastIndex
  }
  return candidates
}
