import type {Properties} from 'hast'

/** An inline element that runs of text stand in. Runs whose marks have one key share an element. */
export interface Mark {
  /** A run has at most one mark in each slot. */
  slot: string
  key: string
  tagName: string
  properties: Properties
}

/** Everything that a run of text inherits from the elements around it. Never changed in place. */
export interface Format {
  marks: readonly Mark[]
  /** The first font's name, in lower case. */
  font?: string
  /** In points. */
  size?: number
  /** Unlike the mark for `strong`, this is also set by a heading. */
  isBold?: boolean
  /** As it was written, in lower case. Not set for black. */
  color?: string
  capitals?: 'all' | 'small'
  /** The text is part of a running header or footer. */
  isRunning?: boolean
  /** The CSS that the `keep` option retains. */
  kept?: Readonly<Record<string, string>>
  language?: string
  /** The direction of the block. */
  direction: string
  /** Word says that the text is a list's marker. */
  isMarker?: boolean
  /** The text is set in seven points, as the space is that Word puts after a marker. */
  isTiny?: boolean
  hiddenBy?: 'display' | 'visibility'
  isPreformatted?: boolean
}

/** The size of text, in points, where a page states none. */
export const defaultSize = 12

export const plainFormat: Format = {marks: [], direction: 'ltr'}

export function createMark(tagName: string, properties: Properties = {}, slot = tagName): Mark {
  return {slot, key: `${tagName}${JSON.stringify(properties)}`, tagName, properties}
}

export function hasMark({marks}: Format, slot: string): boolean {
  return marks.some((mark) => mark.slot === slot)
}

export function withoutMark(format: Format, slot: string): Format {
  if (!hasMark(format, slot)) return format
  return {...format, marks: format.marks.filter((mark) => mark.slot !== slot)}
}

export function withMark(format: Format, mark: Mark): Format {
  if (format.marks.includes(mark)) return format
  return {...format, marks: [...withoutMark(format, mark.slot).marks, mark]}
}

export function isMonospace({font}: Format): boolean {
  return (
    font !== undefined &&
    /courier|consol|mono(?!type|ton)|monaco|menlo|cousine|fixedsys|sans typewriter|\bcode\b/.test(
      font
    )
  )
}
