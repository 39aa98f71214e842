import type {Root} from 'hast'
import {nameSet} from '../standard/elements.js'
import {findChild, textOf} from '../tree/nodes.js'
import {writtenText} from '../tree/source.js'
import {rewrite} from '../tree/walk.js'
import type {Report} from '../messages/reporter.js'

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
    const written = writtenText(node.position ? node : (ancestors.at(-1) ?? node), source)
    const isBare = bareTagsIn(node.value, written)
    node.value = node.value.replace(officeTag, (tag, prefix: string, offset: number) => {
      if (!isBare(tag, offset) || isKept(prefix.toLowerCase())) return tag
      if (tag[1] !== '/')
        report('namespaced-element-unwrapped', node, ancestors, {tag: nameOf(tag).slice(1)})
      return ''
    })
    return node.value === '' ? 'remove' : undefined
  })
}

/** Gives a test of whether the tag at an offset of a text was written without any escape. */
function bareTagsIn(value: string, written: string): (tag: string, offset: number) => boolean {
  const bare = new Set([...written.matchAll(officeTag)].map(({index}) => index))
  const brackets = [...written.matchAll(/\\[\\<]|<|&(?:lt|#0*60|#x0*3c);/gi)].filter(
    ([found]) => found !== '\\\\'
  )
  const offsets = [...value.matchAll(/</g)].map(({index}) => index)
  // Each `<` of the text is one of the source, in the same order.
  if (offsets.length === brackets.length) {
    const bareOffsets = new Set(
      offsets.filter((_, index) => bare.has(brackets[index]?.index ?? -1))
    )
    return (_, offset) => bareOffsets.has(offset)
  }
  // Otherwise, a tag goes only if the source never has it escaped.
  const [plain, escaped] = [new Set<string>(), new Set<string>()]
  for (const {0: found, index} of brackets) {
    const rest = written.slice(index + found.length, index + 80).replaceAll('\\', '')
    ;(bare.has(index) ? plain : escaped).add(nameOf(`<${rest}`))
  }
  return (tag) => plain.has(nameOf(tag)) && !escaped.has(nameOf(tag))
}

function nameOf(tag: string): string {
  return /^<\/?[\w:.-]*/.exec(tag)?.[0] ?? ''
}
