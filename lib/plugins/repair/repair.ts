import {findChild} from '../../html/nodes.js'
import type {RepairSettings} from '../../options/repair.js'
import type {Pass} from '../pass.js'
import {describePage} from './page.js'
import {repairSkeleton} from './skeleton.js'

export const repair: Pass<RepairSettings> = (tree, settings, context) => {
  if (tree.data?.syntax === 'xml') return
  context.reportRawFaults()
  const page = describePage(tree, settings, context)
  repairSkeleton(page, findChild(page.head, 'title'))
}
