import {xmlName} from '../../standard/xml-syntax.js'
import type {NoteFault} from '../faults.js'
import {normalizeNewlines, joinSurrogates, surrogatePair} from '../references.js'
import type {TemplateCode} from '../template-code.js'
import type {Resolve} from './entities.js'

/** Text, or something in it that has to be written as it came. */
export interface Piece {
  value: string
  kept?: 'code' | 'reference'
  start: number
  end: number
}

const special = new RegExp(
  `${surrogatePair.source}|&(?:#\\d+|#[xX][\\da-fA-F]+|${xmlName});|[&<]`,
  'gu'
)

/** Reads character data. */
export function readPieces(
  code: TemplateCode,
  from: number,
  to: number,
  resolve: Resolve,
  note: NoteFault
): Piece[] {
  const pieces: Piece[] = []

  function add(value: string, start: number, end: number, kept?: Piece['kept']): void {
    const last = pieces.at(-1)
    if (last && !last.kept && !kept) Object.assign(last, {value: last.value + value, end})
    else if (value) pieces.push({value, kept, start, end})
  }

  function addText(start: number, end: number): void {
    const text = code.source.slice(start, end)
    let done = 0
    for (const {0: actual, index} of text.matchAll(special)) {
      add(normalizeNewlines(text.slice(done, index)), start + done, start + index)
      done = index + actual.length
      const place = [start + index, start + done] as const
      const {value, kind} =
        actual.length > 1 ? resolve(joinSurrogates(actual)) : {value: actual, kind: 'unknown'}
      if (kind === 'html') note('xml-html-entity', ...place, {actual})
      if (kind === 'unknown')
        note('xml-bare-character', ...place, {
          actual: actual.charAt(0),
          expected: actual === '<' ? '&lt;' : '&amp;'
        })
      add(value, ...place, kind === 'kept' ? 'reference' : undefined)
    }
    add(normalizeNewlines(text.slice(done)), start + done, end)
  }

  for (const {start, end} of code.within(from, to) ?? []) {
    addText(from, start)
    add(normalizeNewlines(code.source.slice(start, end)), start, end, 'code')
    from = end
  }
  addText(from, to)
  return pieces
}
