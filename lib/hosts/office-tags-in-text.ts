import type {Root} from 'hast'
import {nameSet} from '../html/elements.js'
import {findChild, textOf} from '../html/nodes.js'
import {writtenText} from '../html/source.js'
import {rewrite} from '../html/walk.js'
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
    const bare = new Set(
      [...written.matchAll(officeTag)]
        .filter(({index}) => written[index - 1] !== '\\')
        .map(([tag]) => nameOf(tag))
    )
    node.value = node.value.replace(officeTag, (tag, prefix: string) => {
      if (!bare.has(nameOf(tag)) || isKept(prefix.toLowerCase())) return tag
      if (tag[1] !== '/')
        report('namespaced-element-unwrapped', node, ancestors, {tag: nameOf(tag).slice(1)})
      return ''
    })
    return node.value === '' ? 'remove' : undefined
  })
}

function nameOf(tag: string): string {
  return tag.replace(/\/?>$|\s[^]*/, '')
}
