import type {Element, Parents, Root, RootContent, Text} from 'hast'
import {minifySheet} from '../../css/minify.js'
import type {MinifySettings} from '../../options/minify.js'
import {keywordOf} from '../../standard/attributes.js'
import {languageOf} from '../../standard/scripts.js'
import {createText} from '../../tree/nodes.js'
import {listsHashes} from '../../tree/resources.js'
import {mayHoldTemplateCode} from '../../tree/template-marks.js'
import {takeChildren} from '../../tree/walk.js'
import {knownPage} from '../page-css.js'
import type {Context} from '../pass.js'
import {analyzeWhitespace} from '../whitespace/index.js'
import type {Item} from '../whitespace/items.js'

/** Leaves one character of the whitespace that shows, and none of the rest. */
export function minifyWhitespace(tree: Root, settings: MinifySettings, context: Context): void {
  if (!tree.data?.minified || tree.data.syntax === 'xml') return
  const analysis = analyzeWhitespace(tree, {...settings, indentSvg: true}, context)
  if (!analysis) return
  const mayChangeCode = !settings.formatOnly && !listsHashes(knownPage(tree, context).resources)
  const output: RootContent[] = []
  /** Where the new children of each open element begin in the output. */
  const starts: number[] = []
  let lastText: Text | undefined

  for (let index = 0; index < analysis.items.length; index++) {
    const item = analysis.items[index] as Item
    const {kind, node} = item
    const gap = shortestGap(item)
    if (kind === 'text') (node as Text).value = gap + (node as Text).value
    else if (gap && lastText) lastText.value += gap
    else if (gap) output.push(createText(gap))
    lastText = kind === 'text' ? (node as Text) : undefined

    if (kind === 'end') takeChildren(node as Parents, output, starts.pop() ?? 0)
    else output.push(node as RootContent)
    if (kind === 'start') starts.push(output.length)
    else if (node.type === 'element' && mayChangeCode) minifyCode(node, analysis.embedded)
  }
}

function shortestGap({had, isClosed, isFree, keepsBreak}: Item): string {
  if (had === 0 || isClosed || isFree) return ''
  return keepsBreak ? '\n' : ' '
}

/** A script stays as it is, unless `formatEmbedded` has had it. */
function minifyCode(element: Element, formatted: ReadonlySet<Element> | undefined): void {
  const [text, other] = element.children
  const language = languageOf(element)
  if (language === 'other' || text?.type !== 'text' || other) return
  if (formatted?.has(element)) text.value = text.value.trim()
  else if (language === 'json') text.value = minifyJson(text.value)
  else if (language === 'css' && isPlainSheet(element, text.value))
    text.value = minifySheet(text.value)
}

/** AMP's validator wants its boilerplate to the letter. */
function isPlainSheet(style: Element, css: string): boolean {
  return (
    /^(?:text\/css)?$/.test(keywordOf(style, 'type')) &&
    !('amp-boilerplate' in style.properties) &&
    !mayHoldTemplateCode(css)
  )
}

/** Strings and numbers keep their spelling, so a `<` that was escaped stays so. */
function minifyJson(json: string): string {
  try {
    JSON.parse(json)
  } catch {
    return json
  }
  return json.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|[ \t\n\r]+/g, '$1')
}
