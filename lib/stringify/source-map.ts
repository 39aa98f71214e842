import {addMapping, GenMapping, toEncodedMap} from '@jridgewell/gen-mapping'
import type {VFile} from 'vfile'
import {createLocator} from '../tree/locate.js'
import type {Output} from './output.js'

/** Maps the start of each node in the output to its start in the input. */
export function createSourceMap(output: Output, file: VFile, source: string): VFile['map'] {
  const name = file.basename ?? 'input.html'
  const map = new GenMapping({file: name})
  const locate = createLocator(String(output))
  for (const {offset, point} of output.origins) {
    const {line, column} = locate(offset)
    addMapping(map, {
      generated: {line, column: column - 1},
      source: name,
      original: {line: point.line, column: point.column - 1},
      content: source
    })
  }
  const {mappings} = toEncodedMap(map)
  return {version: 3, file: name, names: [], sources: [name], sourcesContent: [source], mappings}
}
