import type {Element, Nodes, Root} from 'hast'
import {StyleReach} from '../../css/reach.js'
import {type MinifySettings, isServedAsHtml} from '../../options/minify.js'
import {foreignRoots} from '../../standard/elements.js'
import {removeComments} from '../../tree/comments.js'
import {addData} from '../../tree/nodes.js'
import {listsHashes} from '../../tree/resources.js'
import {addLineage, walk} from '../../tree/walk.js'
import {hydratedRoots} from '../hydrated.js'
import {knownPage, readPageCss} from '../page-css.js'
import type {Context} from '../pass.js'
import {scriptHabitsOf} from '../whitespace/scripts.js'
import {shortenAttributes} from './attributes.js'
import type {Report} from '../../messages/reporter.js'

/**
 * Removes comments and needless attributes, and marks the tree as one to minify. A template is left.
 * The nodes that it reports on go into `changed`, with their ancestors.
 */
export function minifyMarkup(
  tree: Root,
  settings: MinifySettings,
  context: Context,
  changed?: Set<Nodes>
): void {
  const report: Report = (id, subject, ancestors, args) => {
    if (changed && subject.type) addLineage(changed, subject, ancestors)
    context.report(id, subject, ancestors, args)
  }
  const {formatOnly, mode} = settings
  const {template, syntax} = tree.data ?? {}
  // In a built page, `{{ values }}` are for its scripts or its readers.
  if (template === 'logic' ? syntax !== 'xml' || !formatOnly : template && mode !== 'site')
    return report('template-not-minified', {}, [])
  addData(tree, {minified: true})
  if (formatOnly) return
  // Such a page was read as browsers read it, since servers go by its name.
  if (syntax === 'xhtml' && !tree.data?.wellFormed && isServedAsHtml(context.file, settings)) {
    report('xhtml-minified-as-html', {}, [])
    delete tree.data?.syntax
  }

  const habits = scriptHabitsOf(tree, context)
  // `list.firstChild` may be a comment.
  const {resources} = knownPage(tree, context)
  if (habits.walkedGaps.size === 0)
    removeComments(tree, resources, (...place) => report('comment-removed', ...place))
  if (syntax === 'xml') return
  const hydrated = hydratedRoots(tree, context)
  const page = {
    reach: new StyleReach(readPageCss(tree, context)),
    hasScripts: habits.hasScripts,
    hasHashes: listsHashes(resources),
    needsNamespace: namespaceTest(
      context.source,
      tree.data?.syntax !== undefined,
      habits.hasScripts
    ),
    report
  }
  if (page.reach.css.hasUnread) return
  walk(tree, (node, ancestors) => {
    if (node.type !== 'element') return undefined
    if (hydrated.has(node)) return 'skip'
    if (!node.data?.template) shortenAttributes(node, ancestors, page)
    return undefined
  })
}

/**
 * HTML knows no namespaces. But Facebook's `og:title` goes by a declared prefix, and a script that
 * saves an `svg` as a file needs its `xmlns`.
 */
function namespaceTest(
  source: string,
  isXml: boolean,
  hasScripts: boolean
): (prefix: string, element: Element) => boolean {
  let used: Set<string | undefined> | undefined
  return (prefix, {tagName}) => {
    if (isXml || (hasScripts && foreignRoots.has(tagName))) return true
    if (prefix === '') return false
    used ??= new Set(
      Array.from(source.matchAll(/[<\s"'=]([a-z][\w.-]{0,30}):[a-z]/gi), ([, name]) =>
        name?.toLowerCase()
      )
    )
    return source === '' || used.has(prefix.toLowerCase())
  }
}
