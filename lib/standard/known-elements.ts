import {htmlTagNames} from 'html-tag-names'
import {nameSet} from './elements.js'
import {byEachName} from './name-tables.js'

/** Today's HTML, or one of the two kinds of HTML 4 and XHTML 1. */
export type Version = 'living' | 'strict' | 'loose'

/** Every element that HTML has or had. */
export const knownElements: ReadonlySet<string> = new Set([...htmlTagNames, 'selectedcontent'])

/**
 * https://html.spec.whatwg.org/#non-conforming-features, and drafts that were given up, each with
 * what took its place, if anything did.
 */
export const obsoleteElements = byEachName({
  'basefont big blink center font marquee multicol nobr spacer tt': 'CSS',
  acronym: '`<abbr>`',
  bgsound: '`<audio>`',
  'command menuitem': '`<button>`',
  isindex: '`<form>`',
  'frame frameset': '`<iframe>`',
  image: '`<img>`',
  'applet noembed': '`<object>`',
  'listing plaintext xmp': '`<pre>`',
  strike: '`<s>`',
  'content shadow': '`<slot>`',
  dir: '`<ul>`',
  'element keygen nextid noframes param rbc': ''
})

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
