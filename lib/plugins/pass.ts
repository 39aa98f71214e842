import type {Element, Nodes, Parents, Root} from 'hast'
import type {VFile} from 'vfile'
import type {PageCss} from '../css/page-css.js'
import type {Hosts} from '../hosts/index.js'
import {OwnMarkup} from '../hosts/raw/own-markup.js'
import {dropHalfPositions, surveyTree} from '../hosts/survey.js'
import {copyTree} from '../tree/copy.js'
import type {Resources} from '../tree/resources.js'
import {Reporter, type Report} from '../messages/reporter.js'
import type {PageSettings} from '../options/page.js'
import type {PluginSettings} from '../options/plugin.js'

/** What one pass has found out about a page, for those that follow it. */
export interface KnownPage {
  tree: Root
  html: Element | undefined
  resources: Resources
  css?: PageCss
}

/** Where a gap is among the children of an element. */
export type GapPlace = 'first' | 'between' | 'last'

/** What the scripts of a page do, as far as they can be read. */
export interface ScriptHabits {
  hasScripts: boolean
  /** `if (button.textContent === 'More')` */
  comparesText: boolean
  /** `row.firstChild` would find a text node that is added there, and miss one that is removed. */
  walkedGaps: Set<GapPlace>
}

export interface Context {
  file: VFile
  /** The text that positions point into. Empty if the file has none. */
  source: string
  report: Report
  /** The tree is MDX, which React or its like will render. */
  isMdx: boolean
  /** A pass adds the elements and class names that it made, so that they do not count as raw HTML. */
  ownMarkup: OwnMarkup
  pageSettings: PageSettings
  /** Set by `knownPage`. */
  known?: KnownPage
  /** Set by `hydratedRoots`, for the passes that follow. The elements of ignored ranges are added. */
  hydrated?: ReadonlySet<Parents>
  /** Set by the repair: invalid ARIA and broken references have been reported. */
  isValidated?: boolean
  /** Set by `scriptHabitsOf`. */
  scriptHabits?: ScriptHabits
  /** Nothing runs on the tree afterwards but our printer. */
  isLast: boolean
}

/** One plugin's work on a tree. Markdown's raw HTML and MDX's literal tags are elements by now, where they are read. */
export type Pass<Settings> = (tree: Root, settings: Settings, context: Context) => void

export type Transformer = (tree: Root, file: VFile) => undefined

export interface TransformerOptions {
  /** The pass changes nothing by itself (`reads`), or is to be run without its changes (`dry-run`). */
  effect?: 'reads' | 'dry-run'
  /** The pass runs the allowlist: the input is a stranger's, and what is left of it was allowed. */
  filters?: boolean
  hosts: Hosts
}

/** Wraps a pass for unified, with all that it takes to work in Markdown and MDX. */
export function createTransformer<Settings extends PluginSettings & Partial<PageSettings>>(
  pass: Pass<Settings>,
  settings: Settings,
  {effect, filters = false, hosts: {rawHtml, liftJsx, readDirectives}}: TransformerOptions
): Transformer {
  const pageSettings = {
    styleSheets: settings.styleSheets ?? [],
    readStyleSheet: settings.readStyleSheet,
    readScript: settings.readScript,
    formatHydrated: settings.formatHydrated ?? false
  }

  function transform(given: Root, file: VFile): void {
    const {hasRaw, hasMdx, hasHalfPositions, mayHaveDirectives} = surveyTree(given)
    if (hasMdx && !liftJsx)
      throw new TypeError('This plugin cannot read MDX; import it from `rehype-tidy`')
    const needsCopy =
      effect === 'reads' ? hasRaw || hasMdx || hasHalfPositions : effect === 'dry-run'
    const tree = needsCopy ? copyTree(given) : given
    if (hasHalfPositions) dropHalfPositions(tree)

    const reporter = new Reporter(file, settings, tree)
    const {report, source} = reporter
    const originals = hasRaw ? rawHtml?.expand(tree, source) : undefined
    if (mayHaveDirectives && !filters) reporter.obey(readDirectives?.(tree))
    const lowerJsx = hasMdx ? liftJsx?.(tree) : undefined
    const ownMarkup = new OwnMarkup()
    pass(tree, settings, {
      file,
      source,
      report,
      ownMarkup,
      pageSettings,
      isLast: false,
      isMdx: hasMdx || file.extname === '.mdx'
    })
    if (!effect) {
      lowerJsx?.(report)
      if (originals && !filters && !settings.allowDangerousHtml)
        rawHtml?.giveBack(tree, originals, ownMarkup, source)
    }
    reporter.finish()
  }

  return (node: Nodes, file) => {
    if (node.type === 'root') return void transform(node, file)
    // A processor can be run on any node. Passes work on children, so it becomes the child of a root.
    const root: Root = {type: 'root', children: [effect ? node : {...node}]}
    transform(root, file)
    if (effect) return
    const [only] = root.children
    for (const key of Object.keys(node)) Reflect.deleteProperty(node, key)
    Object.assign(node, root.children.length === 1 ? only : root)
  }
}
