import type {Root} from 'hast'
import type {Raw} from '../tree/data.js'
import type {Locate} from '../tree/locate.js'
import {normalizeNewlines} from './references.js'

const lineEnd = String.raw`[ \t]*(?:\r?\n|$)`
const fenced = new RegExp(
  String.raw`^(---|\+\+\+|;;;)(?:js|json|toml|yaml)?[ \t]*\r?\n(?:\s{0,200}[\w#"'[{/][^]{0,100000}?\n)??\1${lineEnd}`
)
/** Hugo reads a JSON object without a fence. */
const bareJson = new RegExp(String.raw`^\{[ \t]*\r?\n\s*"[^]{0,100000}?\n\}${lineEnd}`)

/** The YAML, TOML or JSON that a source starts with, up to the end of its last line. */
export function findFrontMatter(source: string): string {
  return (fenced.exec(source) ?? bareJson.exec(source))?.[0] ?? ''
}

/** The source with spaces in place of its front matter, so that the rest parses as it would alone. */
export function blankFrontMatter(source: string, matter: string): string {
  return matter ? matter.replace(/[^\r\n]/g, ' ') + source.slice(matter.length) : source
}

/** Puts front matter in the place of the spaces that stood for it. */
export function restoreFrontMatter(tree: Root, matter: string, locate: Locate): void {
  const value = normalizeNewlines(matter)
  const end = locate(matter.length)
  const [first] = tree.children
  if (first && 'value' in first && first.position?.start.offset === 0) {
    first.value = first.value.slice(value.length)
    first.position.start = end
    if (first.value === '') tree.children.shift()
  }
  const node: Raw = {type: 'raw', value, data: {kept: 'code', role: 'front-matter'}}
  tree.children.unshift({...node, position: {start: locate(0), end}})
}
