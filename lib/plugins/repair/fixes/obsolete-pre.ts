import {fix} from '../page.js'

/** Mends `obsolete-element` for the three that browsers show as `pre`. No end tag can close `plaintext`. */
export const replaceObsoletePre = fix({
  tags: 'listing plaintext xmp',
  evenIfDynamic: true,
  exit(element, {page, ancestors}) {
    const {tagName: tag} = element
    const reach = page.styles()
    if (reach.names('pre') || reach.names(tag) || (reach.css.hasUnread && tag !== 'plaintext'))
      return
    page.report('element-replaced', element, ancestors, {tag, expected: 'pre'})
    element.tagName = 'pre'
  }
})
