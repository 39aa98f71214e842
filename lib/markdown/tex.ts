import type {Element} from 'hast'
import {isElement, textOf} from '../tree/nodes.js'
import {walk} from '../tree/walk.js'
import {alphabets, functionName, marksAbove, marksBelow, symbols} from './tex-symbols.js'
import {byEachName} from '../standard/name-tables.js'

/** Gets the TeX of the element's children. */
type Writer = (parts: string[], element: Element) => string

const writers = byEachName<Writer>({
  mi: (_, element) => identifier(element),
  'mn mo': (_, element) => escaped(textOf(element)),
  mtext: (_, element) => words(textOf(element)),
  mspace: () => '\\ ',
  mrow: row,
  mfrac: ([above, below], {properties}) =>
    String(properties.linethickness) === '0'
      ? `{${above} \\atop ${below}}`
      : `\\frac{${above}}{${below}}`,
  msqrt: (parts) => `\\sqrt{${parts.join('')}}`,
  mroot: ([base, degree]) => `\\sqrt[${degree}]{${base}}`,
  msub: ([base, below]) => `${grouped(base)}_{${below}}`,
  msup: ([base, above]) => `${grouped(base)}^{${above}}`,
  'msubsup munderover': ([base, below, above]) => `${grouped(base)}_{${below}}^{${above}}`,
  munder: (parts, element) => stacked(parts, element, 'under'),
  mover: (parts, element) => stacked(parts, element, 'over'),
  mmultiscripts: ([base, , below, above]) => `{}_{${below}}^{${above}}${base}`,
  mtable: (rows) => `\\begin{matrix}${rows.join(' \\\\ ')}\\end{matrix}`,
  mtr: (cells) => cells.join(' & '),
  menclose: (parts) => `\\boxed{${parts.join('')}}`,
  mphantom: (parts) => `\\phantom{${parts.join('')}}`,
  semantics: ([shown = '']) => shown
})

/** The TeX for presentation MathML, on one line. An element that is not known gives its content. */
export function toTex(math: Element): string {
  const open: string[][] = [[]]
  walk(
    math,
    (node) => (isElement(node) ? void open.push([]) : 'skip'),
    (node) => {
      const parts = open.pop() ?? []
      if (isElement(node))
        open.at(-1)?.push(writers.get(node.tagName)?.(parts, node) ?? parts.join(''))
    }
  )
  // The space after a command is only needed before a letter.
  return open
    .flat()
    .join('')
    .replace(/(\\[a-zA-Z]+) (?=[_^{}])/g, '$1')
    .replace(/^(?:\\ )+|(?<!\\)(?:\\ )+$/g, '')
    .trim()
}

function escaped(text: string): string {
  return [...text.replace(/[ \t\r\n]+/g, '')].map((sign) => symbols.get(sign) ?? sign).join('')
}

function identifier(element: Element): string {
  const text = textOf(element).trim()
  if (functionName.test(text)) return `\\${text} `
  const alphabet = alphabets.get(
    String(element.properties.mathvariant ?? ([...text].length > 1 ? 'normal' : ''))
  )
  return alphabet ? `${alphabet}{${escaped(text)}}` : escaped(text)
}

/** TeX's own signs cannot stand in `\text`, so they come between its pieces. */
function words(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/([#$%&_{}\\^~<>|*`[\]])|[^#$%&_{}\\^~<>|*`[\]]+/g, (piece, sign) =>
      sign ? escaped(piece) : `\\text{${piece}}`
    )
}

/** Brackets that grow with their content come in pairs, of which one may be unseen. */
function row(parts: string[], element: Element): string {
  const children = element.children.filter((node) => isElement(node))
  const isFence = (node: Element | undefined): boolean =>
    node?.tagName === 'mo' &&
    String(node.properties.fence) === 'true' &&
    /^[()[\]{}|‖⟨⟩〈〉⌊⌋⌈⌉]$/.test(textOf(node))
  const opens = isFence(children[0])
  const closes = children.length > 1 && isFence(children.at(-1))
  if (!opens && !closes) return parts.join('')
  const inner = parts.slice(opens ? 1 : 0, closes ? -1 : undefined).join('')
  return `\\left${opens ? parts[0] : '.'}${inner}\\right${closes ? parts.at(-1) : '.'}`
}

/** A sum takes its limits above and below only if no braces hide it. */
function grouped(base = ''): string {
  return /^(?:.|\\[a-zA-Z]+ )$/u.test(base) ? base : `{${base}}`
}

function stacked([base = '', script]: string[], element: Element, side: 'under' | 'over'): string {
  const mark = element.children.findLast((node) => isElement(node))
  const command =
    mark?.tagName === 'mo'
      ? (side === 'over' ? marksAbove : marksBelow).get(textOf(mark))
      : undefined
  if (command) return `${command}{${base}}`
  const takesLimits = /^\\(?:sum|prod|coprod|big\w+|lim|min|max|sup|inf) $/.test(base)
  return takesLimits
    ? `${base}${side === 'over' ? '^' : '_'}{${script}}`
    : `\\${side}set{${script}}{${base}}`
}
