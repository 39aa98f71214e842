// The structures and their defaults are those of ECMA-376, part 1, section 22.1.
import type {Element, Properties} from 'hast'
import {createElement, textOf} from '../../../../tree/nodes.js'
import {isOn, type Part} from './parts.js'
import {token, tokensOf} from './tokens.js'

/** Word gives an accent as a combining character; MathML wants one that stands alone. */
const spacingAccents = new Map(
  Object.entries({
    '\u0300': '`',
    '\u0301': '´',
    '\u0302': '^',
    '\u0303': '~',
    '\u0304': '¯',
    '\u0305': '¯',
    '\u0306': '˘',
    '\u0307': '˙',
    '\u0308': '¨',
    '\u030C': 'ˇ',
    '\u20D6': '←',
    '\u20D7': '→',
    '\u20E1': '↔'
  })
)

const structures = new Map<string, (part: Part) => Element>(
  Object.entries({
    f: fraction,
    ssup: (part) => layout('msup', part, ['e', 'sup']),
    ssub: (part) => layout('msub', part, ['e', 'sub']),
    ssubsup: (part) => layout('msubsup', part, ['e', 'sub', 'sup']),
    spre: (part) =>
      node('mmultiscripts', [
        slot(part, 'e'),
        node('mprescripts', []),
        slot(part, 'sub'),
        slot(part, 'sup')
      ]),
    rad: (part) =>
      has(part, 'deg') ? layout('mroot', part, ['e', 'deg']) : layout('msqrt', part, ['e']),
    nary: bigOperator,
    d: delimited,
    m: (part) => table(named(part, 'mr').map((line) => named(line, 'e'))),
    eqarr: (part) => table(named(part, 'e').map((line) => [line])),
    acc: accent,
    bar: (part) => decorated(part, part.settings.get('pos') === 'top' ? '¯' : '_'),
    groupchr: (part) => decorated(part, part.settings.get('chr') ?? '⏟'),
    limlow: (part) => layout('munder', part, ['e', 'lim']),
    limupp: (part) => layout('mover', part, ['e', 'lim']),
    // The operator is the invisible one that applies a function.
    func: (part) => node('mrow', [slot(part, 'fname'), token('mo', '\u2061'), slot(part, 'e')]),
    borderbox: (part) => node('menclose', [slot(part, 'e')], {notation: 'box'}),
    phant: (part) =>
      layout(
        /^(?:off|0|false)$/.test(part.settings.get('show') ?? '') ? 'mphantom' : 'mrow',
        part,
        ['e']
      )
  } satisfies Record<string, (part: Part) => Element>)
)

/** The MathML for one part. What is not known gives its content, so that nothing is lost. */
export function convertPart(part: Part): Element[] {
  const structure = structures.get(part.name)
  if (structure) return [structure(part)]
  const inner = part.parts.flatMap(({content}) => content)
  return part.name === 'r' ? [...tokensOf(part), ...inner] : inner
}

function node(tagName: string, children: Element[], properties: Properties = {}): Element {
  return createElement(tagName, properties, children)
}

function row(content: Element[]): Element {
  return content.length === 1 && content[0] ? content[0] : node('mrow', content)
}

function named({parts}: Part, name: string): Part[] {
  return parts.filter((part) => part.name === name)
}

function has(part: Part, name: string): boolean {
  return !isOn(part, `${name}hide`) && named(part, name).some(({content}) => content.length > 0)
}

function slot(part: Part, name: string): Element {
  return row(named(part, name).flatMap(({content}) => content))
}

function layout(tagName: string, part: Part, slots: string[], properties?: Properties): Element {
  return node(
    tagName,
    slots.map((name) => slot(part, name)),
    properties
  )
}

function fraction(part: Part): Element {
  const type = part.settings.get('type')
  if (type === 'lin') return node('mrow', [slot(part, 'num'), token('mo', '/'), slot(part, 'den')])
  return layout('mfrac', part, ['num', 'den'], type === 'noBar' ? {linethickness: '0'} : {})
}

/** A sum, a product or an integral, with its limits. */
function bigOperator(part: Part): Element {
  const sign = token('mo', part.settings.get('chr') ?? '∫')
  const place = part.settings.get('limloc') ?? (/[∫-∳]/.test(textOf(sign)) ? 'subSup' : 'undOvr')
  const limits = ['sub', 'sup'].filter((name) => has(part, name))
  const sides = limits.map((name) =>
    place === 'subSup' ? name : name === 'sub' ? 'under' : 'over'
  )
  const operator =
    limits.length === 0
      ? sign
      : node(`m${sides.join('')}`, [sign, ...limits.map((name) => slot(part, name))])
  return node('mrow', [operator, slot(part, 'e')])
}

function delimited(part: Part): Element {
  const mark = (name: string, fallback: string, properties?: Properties): Element[] => {
    const text = part.settings.get(name) ?? fallback
    return text ? [token('mo', text, properties)] : []
  }
  const inner = named(part, 'e').flatMap(({content}, index) => [
    ...(index > 0 ? mark('sepchr', '|') : []),
    row(content)
  ])
  return node('mrow', [
    ...mark('begchr', '(', {fence: 'true'}),
    ...inner,
    ...mark('endchr', ')', {fence: 'true'})
  ])
}

function table(lines: Part[][]): Element {
  const cell = ({content}: Part): Element => node('mtd', content)
  return node(
    'mtable',
    lines.map((cells) => node('mtr', cells.map(cell)))
  )
}

function accent(part: Part): Element {
  const mark = part.settings.get('chr') ?? '\u0302'
  return node('mover', [slot(part, 'e'), token('mo', spacingAccents.get(mark) ?? mark)], {
    accent: 'true'
  })
}

/** A bar or a brace, which is below its base unless the part says otherwise. */
function decorated(part: Part, mark: string): Element {
  const tagName = part.settings.get('pos') === 'top' ? 'mover' : 'munder'
  return node(tagName, [slot(part, 'e'), token('mo', mark, {stretchy: 'true'})])
}
