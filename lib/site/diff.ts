import {FILE_HEADERS_ONLY, formatPatch, structuredPatch, type StructuredPatchHunk} from 'diff'

/** Finding the smallest diff of two very different files takes the square of their length. */
const mostEdits = 2000

/** A unified diff of bytes, so that it applies to a file in any encoding. */
export function diffOf(name: string, before: Uint8Array, after: Uint8Array): Buffer {
  // In Latin-1 each byte is one character. The library escapes all but ASCII in the name.
  const [old = '', tidied = ''] = [before, after].map((bytes) =>
    Buffer.from(bytes).toString('latin1')
  )
  const options = {context: 3, maxEditLength: mostEdits}
  const smallest = structuredPatch(name, name, old, tidied, undefined, undefined, options)
  const patch = smallest ?? {
    oldFileName: name,
    newFileName: name,
    oldHeader: undefined,
    newHeader: undefined,
    hunks: [replaceEveryLine(old, tidied)]
  }
  return Buffer.from(formatPatch(patch, FILE_HEADERS_ONLY), 'latin1')
}

function replaceEveryLine(before: string, after: string): StructuredPatchHunk {
  const [removed = [], added = []] = [before, after].map(
    (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? []
  )
  const mark = (sign: string, lines: string[]): string[] =>
    lines.flatMap((line) =>
      line.endsWith('\n') ? sign + line.slice(0, -1) : [sign + line, '\\ No newline at end of file']
    )
  return {
    oldStart: 1,
    oldLines: removed.length,
    newStart: 1,
    newLines: added.length,
    lines: [...mark('-', removed), ...mark('+', added)]
  }
}
