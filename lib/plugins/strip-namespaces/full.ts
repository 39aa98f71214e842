import {stripOfficeTagsInText} from '../../hosts/office-tags-in-text.js'
import type {StripNamespacesSettings} from '../../options/strip-namespaces.js'
import type {Pass} from '../pass.js'
import {prefixSet, stripNamespaces} from './strip.js'

/** Also takes out the Office tags that Markdown has read as text. */
export const stripAllNamespaces: Pass<StripNamespacesSettings> = (tree, settings, context) => {
  const kept = prefixSet(settings.keep)
  stripOfficeTagsInText(tree, context.source, context.report, (prefix) => kept.has(prefix))
  stripNamespaces(tree, settings, context)
}
