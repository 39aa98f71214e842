import type {View} from '../../css/sheet.js'
import type {TagKind} from '../../standard/declared-tags.js'
import {hiddenElements, nameSet, tableParts} from '../../standard/elements.js'
import {isBlockTag} from '../../tree/blocks.js'
import {markerTraitsOf} from './markers.js'

/** The values of `display`, as far as they differ in what whitespace does. */
export type Display =
  'block' | 'inline' | 'inline-block' | 'flex' | 'inline-flex' | 'none' | 'unknown'

const inlineBlocks = nameSet('button select marquee video audio')

const displays = new Map<string, Display>()
for (const [display, values] of [
  ['block', 'block,list-item,table,flow-root,-webkit-box,block flow,block flow-root,block table'],
  ['inline', 'inline,inline flow,initial,unset'],
  ['inline-block', 'inline-block,inline-table,-webkit-inline-box,inline flow-root,inline table'],
  ['flex', 'flex,grid,-webkit-flex,block flex,block grid'],
  ['inline-flex', 'inline-flex,inline-grid,-webkit-inline-flex,inline flex,inline grid'],
  ['none', 'none']
] as const) {
  for (const value of values.split(',')) displays.set(value, display)
}

const asWritten = nameSet('display white-space float position content')

/** The properties that decide whether whitespace shows. */
export const whitespaceView: View = {
  read(declaration) {
    const {property, value} = declaration
    if (property === 'all')
      return ['display', 'white-space'].map((longhand) => ({...declaration, property: longhand}))
    // Of the two longhands of `white-space`, only this one keeps spaces.
    if (property === 'white-space-collapse') return [{...declaration, property: 'white-space'}]
    if (property.startsWith('list-style')) return markerTraitsOf(declaration) ? [declaration] : []
    // Today's browsers skip the values for those of the past.
    return asWritten.has(property) && !/^-(?:ms|moz|o)-/i.test(value) ? [declaration] : []
  }
}

export function usualDisplay(tagName: string, kind: TagKind | undefined): Display {
  if (hiddenElements.has(tagName) && tagName !== 'rp' && tagName !== 'datalist') return 'none'
  if (isBlockTag(tagName, kind)) return 'block'
  return inlineBlocks.has(tagName) ? 'inline-block' : 'inline'
}

/** `value` is `undefined` where no rule sets one. */
export function displayFor(value: string | undefined, tagName: string, usual: Display): Display {
  const keyword = value?.toLowerCase() ?? 'revert'
  if (keyword === 'revert') return usual
  if (/^table-(?:cell|row|caption|(?:row|header|footer)-group)$/.test(keyword))
    return tableParts.has(tagName) ? 'block' : 'inline-block'
  return displays.get(keyword) ?? 'unknown'
}

/** Whether a value of `white-space` may keep spaces or line breaks. Any that we do not know may. */
export function keepsWhitespace(value: string | undefined): boolean {
  return (
    value !== undefined &&
    !/^(?:\s*(?:normal|nowrap|wrap|collapse|inherit|initial|unset|revert))+$/i.test(value)
  )
}
