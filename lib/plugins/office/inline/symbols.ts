import type {Parents, Text} from 'hast'
import {cssString} from '../../../css/syntax.js'
import type {Report} from '../../../messages/reporter.js'
import {createMark, type Format, type Mark} from './format.js'

/** A font's characters by code. Each string lists those from its key on; a space is a hole. */
function codeTable(rows: Record<number, string>): Map<number, string> {
  return new Map(
    Object.entries(rows).flatMap(([first, characters]) =>
      [...characters].flatMap((character, index): [number, string][] =>
        character === ' ' ? [] : [[Number(first) + index, character]]
      )
    )
  )
}

const tables = new Map([
  [
    'symbol',
    codeTable({
      0x21: '!∀#∃%&∋()∗+,−./0123456789:;<=>?',
      0x40: '≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_',
      0x60: '‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼',
      0xa1: 'ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵',
      0xc0: 'ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓',
      0xe0: '◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭'
    })
  ],
  [
    'wingdings',
    codeTable({
      0x21: '✏✂✁👓🔔📖🕯☎✆✉',
      0x36: '⌛⌨',
      0x3e: '✇✍ ✌👌👍👎☜☞☝☟🖐☺😐☹💣☠⚐⚑✈☼💧❄🕆✞🕈✠✡☪☯ॐ☸♈♉♊♋♌♍♎♏♐♑♒♓',
      0x6c: '●❍■□◻❑❒⬧⧫◆❖⬥⌧⍓⌘❀✿❝❞',
      0x80: '⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿',
      0x9e: '·• ○',
      0xa4: '◉◎ ▪◻ ✦★✶✴✹✵',
      0xd5: '⌫⌦ ➢',
      0xdf: '←→↑↓↖↗↙↘⬅➔⬆⬇',
      0xef: '⇦⇨⇧⇩⬄⇳',
      0xfb: '✗✓☒☑'
    })
  ]
])

export function isSymbolFont({font}: Pick<Format, 'font'>): boolean {
  return font !== undefined && /^(?:symbol|wingdings(?: [23])?|webdings)$/.test(font)
}

/**
 * Replaces the characters of a run in a symbol font by those that they showed. If one is not known
 * the run stays, and the mark that comes back keeps its font.
 */
export function translateSymbols(
  text: Text,
  format: Format,
  ancestors: readonly Parents[],
  report: Report
): Mark | undefined {
  const {font = ''} = format
  if (!isSymbolFont(format)) return undefined
  const table = tables.get(font)
  let unknown: string | undefined
  // Word writes a code as it is, or moved into the private use area.
  const expected = text.value.replace(/[!-\x9F\xA1-\xFF\uF020-\uF0FF]/g, (character) => {
    const code = character.charCodeAt(0) & 0xff
    const shown = code === 0x20 ? ' ' : table?.get(code)
    if (shown === undefined) unknown ??= character
    return shown ?? character
  })
  if (unknown !== undefined) {
    report('office-symbol-unknown', text, ancestors, {actual: unknown, font})
    return createMark('span', {style: `font-family: ${cssString(font)}`}, 'symbol')
  }
  if (expected !== text.value)
    report('office-symbol-replaced', text, ancestors, {actual: text.value, expected})
  text.value = expected
  return undefined
}
