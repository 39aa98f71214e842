import {htmlTagNames} from 'html-tag-names'
import {nameSet} from './elements.js'

/** Today's HTML, or one of the two kinds of HTML 4 and XHTML 1. */
export type Version = 'living' | 'strict' | 'loose'

/** Every element that HTML has or had. */
export const knownElements: ReadonlySet<string> = new Set([...htmlTagNames, 'selectedcontent'])

/**
 * https://html.spec.whatwg.org/#non-conforming-features, and drafts that were given up, each with
 * what took its place, if anything did.
 */
export const obsoleteElements: ReadonlyMap<string, string> = new Map(
  Object.entries({
    CSS: 'basefont big blink center font marquee multicol nobr spacer tt',
    '`<abbr>`': 'acronym',
    '`<audio>`': 'bgsound',
    '`<button>`': 'command menuitem',
    '`<form>`': 'isindex',
    '`<iframe>`': 'frame frameset',
    '`<img>`': 'image',
    '`<object>`': 'applet noembed',
    '`<pre>`': 'listing plaintext xmp',
    '`<s>`': 'strike',
    '`<slot>`': 'content shadow',
    '`<ul>`': 'dir',
    '': 'element keygen nextid noframes param rbc'
  }).flatMap(([successor, names]) => names.split(' ').map((name) => [name, successor] as const))
)

export const currentElements = [...knownElements].filter((name) => !obsoleteElements.has(name))

const onlyInOlder = {
  living: new Set<string>(),
  strict: nameSet('acronym big param tt'),
  loose: nameSet(
    'acronym applet basefont big center dir font frame frameset isindex noframes param strike tt'
  )
}

export function isObsoleteIn(version: Version, tagName: string): boolean {
  return obsoleteElements.has(tagName) && !onlyInOlder[version].has(tagName)
}

const sinceHtml5 = nameSet(`
  article aside audio bdi canvas data datalist details dialog embed figcaption figure footer header
  hgroup main mark math meter nav output picture progress rb rp rt rtc ruby search section
  selectedcontent slot source summary svg template time track video wbr`)

const notInStrict = nameSet('iframe menu s u')

/** Whether an element of today's HTML is missing from an older version. */
export function isNewerThan(version: Version, tagName: string): boolean {
  if (version === 'living') return false
  return sinceHtml5.has(tagName) || (version === 'strict' && notInStrict.has(tagName))
}

export function isInEveryVersion(tagName: string): boolean {
  return !obsoleteElements.has(tagName) && !isNewerThan('strict', tagName)
}
