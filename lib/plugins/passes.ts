import type {Nodes, Root} from 'hast'
import {isDefault, optionsImplying} from '../options/kinds.js'
import {officeOptions} from '../options/office.js'
import {resolveOptions} from '../options/resolve.js'
import {type Settings, optionTable} from '../options/table.js'
import {removeComments} from '../tree/comments.js'
import {checkAccessibility} from './accessibility/check.js'
import {indent} from './indent/full.js'
import {minifyMarkup} from './minify/markup.js'
import {minifyWhitespace} from './minify/whitespace.js'
import {knownPage} from './page-css.js'
import type {Context} from './pass.js'
import {allowPlainValues} from './plain-values.js'
import {pruneLeftovers, repair} from './repair/repair.js'
import {readSurroundings} from './whitespace/index.js'

type Cleaners = typeof import('./cleaners.js')

/** Settings with the passes that they ask for. */
export type Setup = Settings & {cleaners?: Cleaners}

const changingMarkup = optionsImplying('changes-markup', optionTable)

export function needsCleaners(settings: Settings): boolean {
  return changingMarkup(settings).length > 0
}

function cleanersIn({cleaners}: Setup): Cleaners {
  if (!cleaners) throw new Error('The cleaners have not been loaded')
  return cleaners
}

const heldBackInTemplates = optionsImplying('held-back-in-templates', optionTable)

/** `word2000` and `gdoc` clean a page whether or not it shows signs of Office. */
export function officeSettingsOf({office, word2000, gdoc}: Settings): Settings['office'] {
  return word2000 || gdoc ? {...(office || resolveOptions(officeOptions, {})), force: true} : office
}

/** The passes that change markup, in order. */
export function cleanTree(tree: Root, settings: Setup, context: Context): void {
  if (tree.data?.template === 'logic')
    for (const option of heldBackInTemplates(settings))
      context.report('option-held-back', {}, [], {option})
  // Before the repair, which then neither warns of what became CSS nor changes the page's mode.
  if (settings.cleaners) convertMarkup(tree, settings, context, settings.cleaners)
  if (settings.repair) repair(tree, settings, context)
  // After every pass that adds markup, so that none brings back what the list forbids.
  if (settings.allowlist) cleanersIn(settings).readAndFilter(tree, settings.allowlist, context)
  if (settings.hideComments)
    removeComments(tree, knownPage(tree, context).resources, (...place) =>
      context.report('comment-removed', ...place)
    )
  const minified = new Set<Nodes>()
  if (settings.minify && !settings.checkOnly) minifyMarkup(tree, settings, context, minified)
  // These can leave elements empty, which a second run would remove.
  if (settings.repair && (settings.allowlist || settings.hideComments))
    pruneLeftovers(tree, settings, context)
  else if (settings.repair && minified.size > 0) pruneLeftovers(tree, settings, context, minified)
  allowPlainValues(tree, context)
  if (settings.accessibilityCheck > 0) checkAccessibility(tree, settings, context)
}

function convertMarkup(tree: Root, settings: Settings, context: Context, cleaners: Cleaners): void {
  const {clean, cssPrefix} = settings
  const office = officeSettingsOf(settings)
  // A style sheet in the head would not be written with the body, and a list may allow only attributes.
  const policy = settings.allowlist && cleaners.policyFor(settings.allowlist)
  const losesSheet =
    settings.showBodyOnly ||
    (policy && policy.allowsAttribute('*', 'style') && !policy.allowsTag('style'))

  // Office's lists and pictures are read from the very markup that the later passes remove.
  if (office) cleaners.cleanOffice(tree, office, context)
  if (settings.bare || settings.asciiChars) cleaners.plainPunctuation(tree, settings, context)
  if (settings.stripNamespaces) cleaners.stripAllNamespaces(tree, settings.stripNamespaces, context)
  if (clean)
    cleaners.convertPresentational(
      tree,
      {
        ...clean,
        output: clean.output === 'auto' && losesSheet ? 'inline' : clean.output,
        cssPrefix: isDefault(optionTable.cssPrefix, cssPrefix) ? clean.cssPrefix : cssPrefix
      },
      context
    )
  if (settings.logicalEmphasis) cleaners.logicalEmphasis(tree, context)
}

/** Whitespace comes last, when nothing more is added or removed. */
export function formatTree(tree: Root, settings: Settings, context: Context): void {
  if (!settings.format || settings.checkOnly) return
  if (!settings.minify) indent(tree, settings, context)
  else if (tree.data?.syntax !== 'xml') minifyWhitespace(tree, settings, context)
  else if (tree.data.minified) indent(tree, {...settings, verticalSpace: 'auto'}, context)
}

/** Gives the messages of `formatTree` without its work, if that can be done. */
export function reportOnFormatting(tree: Root, settings: Settings, context: Context): boolean {
  if (!settings.format || settings.checkOnly) return true
  if (settings.minify || settings.formatEmbedded) return false
  if (tree.data?.syntax !== 'xml') readSurroundings(tree, context)
  return true
}
