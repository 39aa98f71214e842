import {isLength, readCssList, spell} from '../../css/values.js'
import {candidatesOf} from '../../standard/srcset.js'
import {distinctTokens, matching, type Flaw, type Syntax} from './syntax.js'
import {conditionFlaw} from './media-queries.js'
import {parseFloatStrictly} from './numbers.js'
import {url} from './urls.js'

// https://html.spec.whatwg.org/#srcset-attributes

export function hasWidthDescriptor(text: string): boolean {
  return candidatesOf(text).some(({descriptor}) => /^\d+w$/.test(descriptor))
}

export const srcset: Syntax = (text) => {
  const candidates = candidatesOf(text)
  if (candidates.at(-1)?.commas !== 0) return {expected: 'srcset'}
  const seen = new Set<number>()
  const isByWidth = candidates[0]?.descriptor.endsWith('w')
  for (const {address, descriptor, commas} of candidates) {
    if (address === '' || address.startsWith(',') || commas > 1) return {expected: 'srcset'}
    const size = sizeOf(descriptor || '1x')
    const part = descriptor || address
    if (!(size > 0)) return {part, expected: 'such-as', detail: '640w, 2x'}
    if (descriptor.endsWith('w') !== isByWidth) return {part, expected: 'srcset-one-kind'}
    if (seen.has(size)) return {part, expected: 'srcset-distinct'}
    seen.add(size)
    const flaw = url(address)
    if (flaw) return {part: address, ...flaw}
  }
  return undefined
}

function sizeOf(descriptor: string): number {
  const isWellFormed = descriptor.endsWith('x') || /^\d+w$/.test(descriptor)
  return (isWellFormed && parseFloatStrictly(descriptor.slice(0, -1))) || 0
}

export function startsWithAuto(text: string): boolean {
  return /^\s*auto\s*(?:,|$)/i.test(text)
}

/** `(max-width: 40em) 100vw, 50vw`: each size but the last has a condition. */
export const sourceSizes: Syntax = (text): Flaw | undefined => {
  const items = readCssList(text)
  if (!items) return {expected: 'sizes'}
  for (const [index, item] of items.entries()) {
    if (index === 0 && spell(item) === 'auto') continue
    const size = item.at(-1)
    if (!size) return {expected: 'sizes'}
    if (!isLength(size) || Number.parseFloat(size.text) < 0)
      return {part: spell([size]), expected: 'length'}
    if (item.length === 1 && index === items.length - 1) continue
    const flaw = conditionFlaw(item.slice(0, -1))
    if (flaw) return flaw.part ? flaw : {part: spell(item), expected: 'sizes'}
  }
  return undefined
}

export const iconSizes = distinctTokens(
  matching(/^(?:any|[1-9]\d*x[1-9]\d*)$/i, 'such-as', '32x32, any')
)
