import {reportDeferredFaults} from '../../hosts/deferred-faults.js'
import type {RepairSettings} from '../../options/repair.js'
import type {Pass} from '../pass.js'
import {checkSyntax} from './checks/syntax.js'
import {replaceAnchorNames} from './fixes/anchors.js'
import {encloseLooseContent} from './fixes/enclose.js'
import {coerceEndTags} from './fixes/end-tags.js'
import {fixAttributes} from './fixes/attributes.js'
import {prune} from './fixes/prune.js'
import {replaceRelics} from './fixes/relics.js'
import {resolveRepeatedAttributes} from './fixes/repeated-attributes.js'
import {moveStylesToHead} from './fixes/styles-in-body.js'
import {inspect} from './inspect.js'
import {describePage, withoutComplaints} from './page.js'
import {repairSkeleton} from './skeleton.js'

export const repair: Pass<RepairSettings> = (tree, settings, context) => {
  if (tree.data?.syntax === 'xml') return
  const page = describePage(tree, settings, context)
  reportDeferredFaults(tree, context.report)
  checkSyntax(page)

  // These settle what the author meant, which is what the checks should then see.
  if (page.mayChange) {
    resolveRepeatedAttributes(page)
    if (settings.coerceEndtags) coerceEndTags(page)
    if (!settings.anchorAsName) replaceAnchorNames(page)
  }
  const findings = inspect(page)
  repairSkeleton(page, findings.title)

  if (page.mayChange) {
    if (findings.hasAttributeFixes) fixAttributes(page, findings.concerned)
    if (findings.hasRelics) replaceRelics(page)
    if (findings.hasStyleInBody && settings.fixStyleTags && !page.isPart) moveStylesToHead(page)
    encloseLooseContent(page)
  }
  // Late, as each of the repairs above can leave an element empty or bare.
  if (findings.hasPrunable || findings.hasStyleInBody || findings.hasAttributeFixes) {
    const hasWrappers =
      settings.encloseText || settings.encloseBlockText || settings.decorateInferredUl
    prune(page, hasWrappers ? undefined : findings.concerned)
    // Text fits in a paragraph once the empty block inside it has gone.
    if (page.mayChange) encloseLooseContent(page)
  }
}

/** Removes what a later pass has left empty or bare, as a second run would. */
export const pruneLeftovers: Pass<RepairSettings> = (tree, settings, context) => {
  if (tree.data?.syntax === 'xml') return
  const page = describePage(tree, settings, context)
  if (!page.mayChange) return
  fixAttributes(page)
  prune(withoutComplaints(page))
}
