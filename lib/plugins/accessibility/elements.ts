import type {Element, Parents} from 'hast'
import {isElement} from '../../tree/nodes.js'
import {attribute, has, isOpaque, keyword, type Audit, type Check} from './audit.js'
import {hasOwnName, isPresentational} from './semantics.js'

const placeholder =
  /^(?:(?:image|img|picture|pic|photo|graphic|untitled|dsc)[\s_-]*\d*|alt(?: text)?|spacer|placeholder|blank|bullet|todo|null|undefined|\S+\.(?:avif|bmp|gif|jpe?g|png|svg|tiff?|webp)|[\d.,]+ ?(?:bytes|[km]b))$/

const checkAlt: Check = (element, ancestors, {advise}) => {
  const actual = attribute(element, 'alt')
  const mayBeEmpty = element.tagName === 'img'
  if (placeholder.test(actual.toLowerCase())) {
    advise('placeholder-alt-text', element, ancestors, {attribute: 'alt', actual})
  } else if (
    !actual &&
    !(mayBeEmpty && has(element, 'alt')) &&
    !hasOwnName(element) &&
    !isPresentational(element)
  ) {
    advise('missing-text-alternative', element, ancestors, {expected: 'alt'})
  }
}

const checkFrame: Check = (element, ancestors, {advise}) => {
  if (!hasOwnName(element) && !isPresentational(element))
    advise('untitled-frame', element, ancestors)
}

const checkAutoplay: Check = (element, ancestors, {advise}) => {
  if (!has(element, 'autoplay') || has(element, 'controls')) return
  if (!has(element, 'muted')) advise('autoplaying-sound', element, ancestors)
  else if (element.tagName === 'video' && has(element, 'loop'))
    advise('moving-content', element, ancestors)
}

const checkMotion: Check = (element, ancestors, {advise}) =>
  advise('moving-content', element, ancestors)

function checkImage(image: Element, ancestors: readonly Parents[], audit: Audit): void {
  // Markdown has no way to leave `alt` out, so `![](…)` is one that was not filled in.
  if (audit.isMarkdownImage(image) && !attribute(image, 'alt') && !hasOwnName(image))
    audit.advise('missing-text-alternative', image, ancestors, {expected: 'alt'})
  else checkAlt(image, ancestors, audit)
  if (has(image, 'ismap') && !has(image, 'usemap'))
    audit.advise('server-side-image-map', image, ancestors, {attribute: 'ismap'})
}

function checkVideo(video: Element, ancestors: readonly Parents[], audit: Audit): void {
  checkAutoplay(video, ancestors, audit)
  const mayBeCaptioned = video.children.some(
    (child) =>
      isOpaque(child) ||
      (isElement(child, 'track') && /^(?:captions|subtitles|)$/.test(keyword(child, 'kind')))
  )
  if (!mayBeCaptioned && !has(video, 'muted')) audit.advise('missing-captions', video, ancestors)
}

function checkMeta(meta: Element, ancestors: readonly Parents[], {advise}: Audit): void {
  const content = keyword(meta, 'content')
  if (keyword(meta, 'http-equiv') === 'refresh') {
    const actual = Number.parseInt(content, 10)
    // WCAG excepts limits of over twenty hours.
    if (actual > 0 && actual <= 72_000) advise('timed-refresh', meta, ancestors, {actual})
  } else if (keyword(meta, 'name') === 'viewport') {
    const actual = /user-scalable\s*=\s*(?:no|0)\b|maximum-scale\s*=\s*[01](?!\d)[.\d]*/.exec(
      content
    )?.[0]
    if (actual) advise('zoom-disabled', meta, ancestors, {actual})
  }
}

/** The checks that concern one kind of element, and need nothing but the element. */
export const checksByTag = new Map<string, Check>([
  ['area', (area, ...rest) => (has(area, 'href') ? checkAlt(area, ...rest) : undefined)],
  ['audio', checkAutoplay],
  ['bgsound', (element, ancestors, {advise}) => advise('autoplaying-sound', element, ancestors)],
  ['blink', checkMotion],
  ['frame', checkFrame],
  ['iframe', checkFrame],
  ['img', checkImage],
  [
    'input',
    (input, ...rest) => (keyword(input, 'type') === 'image' ? checkAlt(input, ...rest) : undefined)
  ],
  ['marquee', checkMotion],
  ['meta', checkMeta],
  ['video', checkVideo]
])
