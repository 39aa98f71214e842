import {hasOwnSkeleton, lacksDoctype, needsQuirksParsing} from '../../../rules/html/document.js'
import {createDoctype, htmlDoctype} from '../../../tree/doctype.js'
import {fix} from '../page.js'

const quirksDoctype = '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">'

/** Mends `missing-doctype` and `missing-doctype-in-quirks`. */
export const addDoctype = fix({
  when: (page) => hasOwnSkeleton(page) && lacksDoctype(page),
  end({page: {tree, version}, once}) {
    const keepsQuirks = once(needsQuirksParsing)
    const index = tree.children[0]?.data?.kept === 'declaration' ? 1 : 0
    tree.children.splice(index, 0, createDoctype(keepsQuirks ? quirksDoctype : htmlDoctype))
    if (tree.data?.quirksMode && !keepsQuirks && version !== 'loose') tree.data.quirksMode = false
  }
})
