import {headings, nameSet, paragraphClosers} from './elements.js'

/** What is open around a place, as far as it makes the HTML parser close an element early: bits. */
export type Scope = number

const [paragraph, link, nobr, button, form, listItem, definition, heading, option, select] = [
  1, 2, 4, 8, 16, 32, 64, 128, 256, 512
]

export const outermostScope: Scope = 0

export interface Nesting {
  opens: Scope
  hides: Scope
  /** It cannot stand where any of these is open. */
  closes: Scope
}

const ofParentOnly = heading | option
const ordinary: Nesting = {opens: 0, hides: ofParentOnly, closes: 0}
const byTag = new Map<string, Nesting>()

function define(
  tags: Iterable<string>,
  {opens = 0, hides = 0, closes = 0}: Partial<Nesting>
): void {
  for (const tag of tags) {
    const known = byTag.get(tag) ?? ordinary
    byTag.set(tag, {
      opens: known.opens | opens,
      hides: known.hides | hides,
      closes: known.closes | closes
    })
  }
}

define(paragraphClosers, {closes: paragraph})
define(
  [...paragraphClosers].filter((tag) => !/^(?:address|div|p|dialog)$/.test(tag)),
  {hides: listItem | definition}
)
define(nameSet('applet caption marquee object td th foreignObject mi mo mn ms mtext'), {
  hides: ~form
})
define(['template'], {hides: ~0})
define(['table'], {hides: paragraph | select})
define(['noscript', 'select'], {hides: listItem | definition})
define(['select'], {opens: select, closes: select, hides: paragraph | button | nobr})
define(['input'], {closes: select})
define(['p'], {opens: paragraph})
define(['a'], {opens: link, closes: link})
define(['nobr'], {opens: nobr, closes: nobr})
define(['button'], {opens: button, closes: button, hides: paragraph | listItem | definition})
define(['form'], {opens: form, closes: form})
define(['li'], {opens: listItem, closes: listItem})
define(['dd', 'dt'], {opens: definition, closes: definition})
define(headings, {opens: heading, closes: heading})
define(['option'], {opens: option, closes: option})
define(['optgroup'], {closes: option})

export function nestingOf(tagName: string): Nesting {
  return byTag.get(tagName) ?? ordinary
}

export function scopeInside({opens, hides}: Nesting, outer: Scope): Scope {
  return (outer & ~hides) | opens
}

/** Whether this start tag, once printed and parsed again, would not open a child here. */
export function breaksOut(nesting: Nesting, scope: Scope, isQuirks = false): boolean {
  return (scope & nesting.closes) !== 0 && !(isQuirks && nesting === nestingOf('table'))
}
