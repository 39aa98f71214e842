import type {Nodes, Root} from 'hast'
import {reportDeferredFaults} from '../../hosts/deferred-faults.js'
import type {RepairSettings} from '../../options/repair.js'
import {createChecker} from '../../rules/engine.js'
import {htmlChecks} from '../../rules/html/index.js'
import type {Context, Pass} from '../pass.js'
import {replaceAnchorNames} from './fixes/anchors.js'
import {addAltText, dropProprietary} from './fixes/attributes.js'
import {fixComments} from './fixes/comments.js'
import {addDoctype} from './fixes/doctype.js'
import {encloseLooseContent} from './fixes/enclose.js'
import {coerceEndTags} from './fixes/end-tags.js'
import {findIdleAttributes, fixIdleAttributes} from './fixes/idle-attributes.js'
import {replaceObsoletePre} from './fixes/obsolete-pre.js'
import {findPrunable, prune} from './fixes/prune.js'
import {resolveRepeatedAttributes} from './fixes/repeated-attributes.js'
import {findStylesInBody, moveStylesToHead} from './fixes/styles-in-body.js'
import {valueFixes} from './fixes/values.js'
import {describeForRepair, type RepairPage} from './page.js'
import {checkSyntax, fallbackCheck} from './syntax.js'

const checkAndFix = createChecker<RepairPage>([
  // These come first, so that what they mend draws no second message.
  addAltText,
  dropProprietary,
  ...valueFixes,
  ...htmlChecks,
  fallbackCheck,
  fixComments,
  replaceObsoletePre,
  addDoctype,
  ...findIdleAttributes,
  findStylesInBody,
  findPrunable
])

export const repair: Pass<RepairSettings> = (tree, settings, context) => {
  if (tree.data?.syntax === 'xml') return
  const page = describeForRepair(tree, settings, context)
  reportDeferredFaults(tree, context.report)
  checkSyntax(page)

  // These settle what the author meant, which is what the checks should then see.
  if (page.mayChange) {
    resolveRepeatedAttributes(page)
    if (settings.coerceEndtags) coerceEndTags(page)
    if (!settings.anchorAsName) replaceAnchorNames(page)
  }
  checkAndFix(page)
  context.isValidated = settings.validate

  if (page.mayChange) {
    fixIdleAttributes(page, page.concerned)
    moveStylesToHead(page)
    encloseLooseContent(page)
  }
  if (page.concerned.size === 0) return
  // Late, as each of the fixes above can leave an element empty or bare.
  const hasWrappers =
    settings.encloseText || settings.encloseBlockText || settings.decorateInferredUl
  prune(page, hasWrappers ? undefined : page.concerned)
  // Text fits in a paragraph once the empty block inside it has gone.
  if (page.mayChange) encloseLooseContent(page)
}

/** Removes what a later pass has left empty or bare, as a second run would. With `changed`, only among those. */
export function pruneLeftovers(
  tree: Root,
  settings: RepairSettings,
  context: Context,
  changed?: ReadonlySet<Nodes>
): void {
  if (tree.data?.syntax === 'xml') return
  const page = describeForRepair(tree, settings, context)
  if (!page.mayChange) return
  fixIdleAttributes(page, changed)
  // What stays has been reported before.
  prune({...page, isJudged: () => false}, changed)
}
