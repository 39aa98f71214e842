import type {Element, Parents, RootContent} from 'hast'
import type {Report} from '../../messages/reporter.js'
import {getAttribute} from '../../standard/attributes.js'
import {findChild, isBlank, isElement} from '../../tree/nodes.js'
import {holderOf} from '../../tree/walk.js'
import type {Policy} from './policy.js'

/** Where the scripts that load pictures late keep the real address. Of a `srcset`, the first counts. */
const lazyAttributes =
  'data-src data-lazy-src data-original data-lazy data-srcset data-lazy-srcset srcset'.split(' ')

const placeholder =
  /^(?:$|#|about:|data:)|(?:^|[/_-])(?:blank|spacer|placeholder|pixel|lazy(?:load)?|loading|transparent|gr[ae]y|1x1)[\w-]{0,20}\.(?:gif|png|svg)(?:$|\?)/i

/** Gives the pictures among some children their real address as `src`, where that would be removed. */
export function loadLazyPictures(
  parent: Parents,
  ancestors: readonly Parents[],
  policy: Policy,
  report: Report
): void {
  const {children} = holderOf(parent)
  for (let index = 0; index < children.length; index++) {
    const picture = children[index]
    if (!isElement(picture, 'img') || !placeholder.test(getAttribute(picture, 'src') ?? ''))
      continue
    const actual = realAddress(picture, children.slice(index + 1, index + 3), policy)
    if (!actual || !policy.allowsTag('img')) continue
    report('lazy-picture-loaded', picture, ancestors, {actual})
    picture.properties.src = actual
  }
}

function realAddress(
  picture: Element,
  following: RootContent[],
  policy: Policy
): string | undefined {
  const name = lazyAttributes.find((other) => getAttribute(picture, other)?.trim())
  if (name && policy.allowsAttribute('img', name)) return undefined
  const next = following.find((node) => !isBlank(node))
  const fallback =
    isElement(next, 'noscript') && !policy.allowsTag('noscript') && findChild(next, 'img')
  const own = name && getAttribute(picture, name)?.trim()
  if (own) return name.endsWith('srcset') ? /^\S*[^\s,]/.exec(own)?.[0] : own
  return fallback ? getAttribute(fallback, 'src') : undefined
}
