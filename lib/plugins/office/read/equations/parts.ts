import type {Element, Nodes, Parents} from 'hast'
import {getAttribute} from '../../../../standard/attributes.js'
import {isElement} from '../../../../tree/nodes.js'
import {walk} from '../../../../tree/walk.js'

/** An element of an OMML equation, once those inside it have been converted. */
export interface Part {
  /** In lower case and without the prefix, such as `ssup`. */
  name: string
  parts: Part[]
  /** What its property elements say: `<m:naryPr><m:chr m:val="∑"/>` gives `chr`. */
  settings: Map<string, string>
  /** Only a run has text. */
  text: string
  isBold: boolean
  /** Its MathML. */
  content: Element[]
}

export function readPart(element: Element, parts: Part[], ancestors: readonly Parents[]): Part {
  const name = element.tagName.slice(2).toLowerCase()
  const settings = new Map<string, string>()
  // An HTML parser does not close `<m:chr/>`, so the settings after it are found inside it.
  const isSetting = name.endsWith('pr') || getAttribute(element, 'm:val') !== undefined
  if (getAttribute(element, 'm:val') !== undefined || name === 'nor')
    settings.set(name, getAttribute(element, 'm:val') ?? 'on')
  for (const part of parts) {
    if (part.name.endsWith('pr') || isSetting)
      for (const [key, value] of part.settings) settings.set(key, value)
  }
  const isBold = ancestors.slice(-3).some((node) => isElement(node, 'b'))
  return {name, parts, settings, text: name === 'r' ? textOfRun(element) : '', isBold, content: []}
}

function textOfRun(run: Element): string {
  let text = ''
  walk(run, (node: Nodes) => {
    if (node.type === 'text') text += node.value
    // A run in a run is read on its own.
    return isElement(node) && /^m:r$/i.test(node.tagName) ? 'skip' : undefined
  })
  return text
}

export function isOn({settings}: Part, name: string): boolean {
  return /^(?:on|1|true)$/.test(settings.get(name) ?? '')
}
