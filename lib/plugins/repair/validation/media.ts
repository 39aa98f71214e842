import type {Element} from 'hast'
import {getAttribute} from '../../../standard/attributes.js'
import {isElement} from '../../../tree/nodes.js'
import {isContent} from '../fixes/bare.js'
import {hasWidthDescriptor, srcset, startsWithAuto} from '../standard/syntax/images.js'
import {has, keywordOf, outerTag, type Check, type Context} from './context.js'
import {isPlaceholder} from './faults.js'
import {isWildcard} from './unknowns.js'

/** Widths in a set of pictures and sizes for them need each other. A lazy picture finds its own size. */
export function checkSizes(
  element: Element,
  prefix: string,
  isLazy: boolean,
  {faults}: Context
): void {
  const [setName, attribute] = [`${prefix}srcset`, `${prefix}sizes`]
  const set = getAttribute(element, setName)
  if (set === undefined || isPlaceholder(set) || srcset(set)) return
  const sizes = getAttribute(element, attribute)
  if (sizes === undefined) {
    if (hasWidthDescriptor(set) && !isLazy)
      faults.explain(element, 'attribute-conflict', {attribute: setName}, 'widths-need', attribute)
  } else if (!hasWidthDescriptor(set)) {
    faults.explain(element, 'attribute-conflict', {attribute}, 'needs-widths', setName)
  } else if (startsWithAuto(sizes) && !isLazy) {
    faults.explain(element, 'attribute-conflict', {attribute}, 'auto-needs-lazy')
  }
}

function isLazy(image: Element): boolean {
  return keywordOf(image, 'loading') === 'lazy'
}

export const checkImage: Check = (image, context) => {
  const {properties} = image
  if (properties.srcSet !== undefined) checkSizes(image, '', isLazy(image), context)
  else if (
    properties.sizes !== undefined &&
    !(keywordOf(image, 'sizes') === 'auto' && isLazy(image))
  )
    context.faults.explain(image, 'attribute-conflict', {attribute: 'sizes'}, 'needs', '`srcset`')
  if (properties.controls && properties.alt === '')
    context.faults.explain(
      image,
      'attribute-conflict',
      {attribute: 'controls'},
      'excludes',
      '`alt=""`'
    )
}

export const checkPicture: Check = ({children}, context) => {
  if (children.some(isWildcard)) return
  const {faults} = context
  const image = children.find((node) => isElement(node, 'img'))
  const last = children.findLastIndex((node) => isElement(node) && has(node, 'srcset'))
  for (const [index, source] of children.entries()) {
    if (!isElement(source, 'source')) continue
    checkSizes(source, '', !image || isLazy(image), context)
    const isAlwaysChosen = !has(source, 'type') && /^(?:all)?$/.test(keywordOf(source, 'media'))
    if (isAlwaysChosen && index < last)
      faults.explain(source, 'invalid-content', {}, 'always-chosen')
  }
}

export const checkSource: Check = (source, context) => {
  const parent = outerTag(context)
  if (!/^(?:picture|audio|video)$/.test(parent)) return
  for (const attribute of parent === 'picture' ? ['src'] : ['srcset', 'sizes', 'width', 'height']) {
    if (has(source, attribute))
      context.faults.explain(source, 'attribute-conflict', {attribute}, 'not-inside', parent)
  }
}

/** Captions and subtitles compete for one default, and each other kind but metadata has its own. */
export const checkTracks: Check = ({children}, {faults}) => {
  const kinds = new Set<string>()
  for (const track of children) {
    if (!isElement(track, 'track') || isWildcard(track)) continue
    const kind = keywordOf(track, 'kind') || 'subtitles'
    if (keywordOf(track, 'kind') === 'subtitles' && !has(track, 'srclang'))
      faults.add(track, 'missing-attribute', {expected: 'srclang'})
    if (!has(track, 'default') || kind === 'metadata') continue
    const group = kind === 'captions' ? 'subtitles' : kind
    if (kinds.has(group))
      faults.explain(track, 'attribute-conflict', {attribute: 'default'}, 'one-default')
    kinds.add(group)
  }
}

/** The numbers that outline each shape. */
const outlines = new Map<string, {fits: (numbers: number[]) => boolean; example: string}>([
  [
    'rect',
    {
      fits: ([left = 0, top = 0, right = 0, bottom = 0, more]) =>
        more === undefined && left < right && top < bottom,
      example: '0,0,80,40'
    }
  ],
  [
    'circle',
    {fits: ([, , radius = -1, more]) => more === undefined && radius >= 0, example: '50,50,20'}
  ],
  ['poly', {fits: ({length}) => length >= 6 && length % 2 === 0, example: '0,0,80,0,40,60'}]
])

export const checkArea: Check = (area, {faults}) => {
  const outline = outlines.get(keywordOf(area, 'shape') || 'rect')
  const coords = getAttribute(area, 'coords')
  if (!outline) return
  if (coords === undefined) {
    if (has(area, 'shape')) faults.add(area, 'missing-attribute', {expected: 'coords'})
    return
  }
  const numbers = coords.split(',').map(Number)
  if (!outline.fits(numbers) || numbers.some(Number.isNaN))
    faults.addFlaw(area, 'coords', coords, {expected: 'such-as', detail: outline.example})
}

export const checkMap: Check = (map, {faults}) => {
  const [id, name] = [getAttribute(map, 'id'), getAttribute(map, 'name')]
  if (id && name === undefined) faults.add(map, 'missing-attribute', {expected: 'name'})
  else if (id && name && id !== name)
    faults.addFlaw(map, 'id', id, {expected: 'same-as', detail: 'name'})
}

export const checkObject: Check = (object, {faults}) => {
  if (!has(object, 'data')) faults.add(object, 'missing-attribute', {expected: 'data'})
}

export const checkFrame: Check = (frame, {faults}) => {
  if (frame.children.some(isContent) && !frame.children.some(isWildcard))
    faults.explain(frame, 'invalid-content', {}, 'no-content')
}
