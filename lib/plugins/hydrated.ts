import type {Parents, Root} from 'hast'
import {findHydratedRoots} from '../tree/hydration.js'
import {knownPage} from './page-css.js'
import type {Context} from './pass.js'

/** The elements that a pass has to leave as they are, since a script hydrates them. Says so once. */
export function hydratedRoots(tree: Root, context: Context): ReadonlySet<Parents> {
  if (context.hydrated) return context.hydrated
  const roots =
    context.pageSettings.formatHydrated ||
    context.isMdx ||
    !knownPage(tree, context).resources.mayBeHydrated
      ? []
      : [...findHydratedRoots(tree)]
  const [first] = roots
  if (first && !context.file.messages.some(({ruleId}) => ruleId === 'hydrated-markup-kept')) {
    const [element, ancestors] = first
    const {id} = element.properties
    const actual = `<${element.tagName}${id ? ` id="${String(id)}"` : ''}>`
    context.report('hydrated-markup-kept', element, ancestors, {actual, count: roots.length})
  }
  return (context.hydrated = new Set(roots.map(([element]) => element)))
}
