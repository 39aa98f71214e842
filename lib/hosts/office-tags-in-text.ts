import type {Root} from 'hast'
import {nameSet} from '../standard/elements.js'
import {findChild, textOf} from '../tree/nodes.js'
import {writtenText} from '../tree/source.js'
import {rewrite} from '../tree/walk.js'
import type {Report} from '../messages/reporter.js'
import {createLocator} from '../tree/locate.js'

const codeElements = nameSet(
  'code pre kbd samp tt script style textarea title xmp iframe noembed noframes plaintext'
)
const officePrefix = String.raw`(?:[ovwxm]|w10|w\d\d|st\d+|ns\d+)`
const officeTag = new RegExp(String.raw`</?(${officePrefix}):[a-z][\w.-]*(?:\s[^<>]*)?/?>`, 'gi')
const autolinkedTag = new RegExp(String.raw`^<(${officePrefix}):[a-z][\w.-]*/?>$`, 'i')

/**
 * Markdown's tags have no colon, so it reads `<o:p>` as text, and `<st1:place>` as a link. The
 * source tells these from `&lt;o:p>` and `\<o:p>`, which the author means to show.
 */
export function stripOfficeTagsInText(
  tree: Root,
  source: string,
  report: Report,
  isKept: (prefix: string) => boolean = () => false
): void {
  if (tree.data?.syntax || findChild(tree, 'html') || source.search(officeTag) === -1) return
  const locate = createLocator(source)
  const opened = new Set<string>()
  rewrite(tree, (node, ancestors) => {
    if (node.type === 'element') {
      if (codeElements.has(node.tagName)) return 'skip'
      const prefix =
        node.tagName === 'a' ? autolinkedTag.exec(writtenText(node, source))?.[1] : undefined
      if (!prefix || isKept(prefix.toLowerCase())) return undefined
      report('namespaced-element-unwrapped', node, ancestors, {tag: textOf(node)})
      return 'remove'
    }
    if (node.type !== 'text' || !node.value.includes('<')) return undefined
    // GFM's autolinks leave the text around them without positions.
    const holder = node.position ? node : (ancestors.at(-1) ?? node)
    const findBare = bareTagsIn(node.value, writtenText(holder, source))
    const base = holder.position?.start.offset ?? 0
    node.value = node.value.replace(officeTag, (tag, prefix: string, offset: number) => {
      const start = findBare(tag, offset)
      if (start === undefined || isKept(prefix.toLowerCase())) return tag
      // It may be prose about that tag, so the message has to show which words went.
      const position = {start: locate(base + start), end: locate(base + start + tag.length)}
      if (tag[1] !== '/' || !opened.delete(`<${nameOf(tag).slice(2)}`))
        report('namespaced-element-unwrapped', {position}, [...ancestors, node], {
          tag: nameOf(tag).slice(1)
        })
      opened.add(nameOf(tag))
      return ''
    })
    return node.value === '' ? 'remove' : undefined
  })
}

/** Gives a function from a tag in a text to its offset in the source, if it was written without any escape. */
function bareTagsIn(
  value: string,
  written: string
): (tag: string, offset: number) => number | undefined {
  const bare = new Set([...written.matchAll(officeTag)].map(({index}) => index))
  const brackets = [...written.matchAll(/\\[\\<]|<|&(?:lt|#0*60|#x0*3c);/gi)].filter(
    ([found]) => found !== '\\\\'
  )
  const offsets = [...value.matchAll(/</g)].map(({index}) => index)
  // Each `<` of the text is one of the source, in the same order.
  if (offsets.length === brackets.length) {
    const inSource = new Map(offsets.map((offset, index) => [offset, brackets[index]?.index ?? -1]))
    return (_, offset) => (bare.has(inSource.get(offset) ?? -1) ? inSource.get(offset) : undefined)
  }
  // Otherwise, a tag goes only if the source never has it escaped.
  const plain = new Map<string, number[]>()
  const escaped = new Set<string>()
  for (const {0: found, index} of brackets.toReversed()) {
    const name = nameOf(`<${written.slice(index + found.length, index + 80).replaceAll('\\', '')}`)
    if (!bare.has(index)) escaped.add(name)
    else if (plain.has(name)) plain.get(name)?.push(index)
    else plain.set(name, [index])
  }
  return (tag) => {
    const starts = escaped.has(nameOf(tag)) ? undefined : plain.get(nameOf(tag))
    return starts && (starts.length > 1 ? starts.pop() : starts[0])
  }
}

function nameOf(tag: string): string {
  return /^<\/?[\w:.-]*/.exec(tag)?.[0] ?? ''
}
