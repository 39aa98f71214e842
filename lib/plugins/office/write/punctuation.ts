import {nameSet, rawTextElements} from '../../../standard/elements.js'
import {walk} from '../../../tree/walk.js'
import type {Pass} from '../../pass.js'

const plain = new Map(
  Object.entries({
    "'": '‘’‚‛',
    '"': '“”„‟',
    '-': '‐‑‒–—―',
    '...': '…',
    ' ': '\u00A0\u202F'
  }).flatMap(([replacement, characters]) =>
    [...characters].map((character) => [character, replacement])
  )
)
const punctuation = /[‘’‚‛“”„‟‐‑‒–—―…]/g
const punctuationAndSpaces = /[‘’‚‛“”„‟‐‑‒–—―…\u00A0\u202F]/g

/** In code and in a form's values, another character would be another meaning. */
const verbatim = nameSet('code kbd samp textarea math')

export const plainPunctuation: Pass<{bare: boolean; asciiChars: boolean}> = (
  tree,
  {bare, asciiChars},
  {report}
) => {
  if ((!bare && !asciiChars) || tree.data?.syntax === 'xml') return
  const pattern = bare ? punctuationAndSpaces : punctuation
  walk(tree, (node, ancestors) => {
    if (node.type === 'element')
      return verbatim.has(node.tagName) || rawTextElements.has(node.tagName) ? 'skip' : undefined
    if (node.type !== 'text') return undefined
    const value = node.value.replace(pattern, (character) => plain.get(character) ?? character)
    if (value !== node.value)
      report('plain-punctuation', node, ancestors, {option: bare ? 'bare' : 'asciiChars'})
    node.value = value
    return undefined
  })
}
