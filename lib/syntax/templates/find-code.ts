import type {Delimiters, ParseSettings} from '../../options/parse.js'
import type {NoteFault} from '../faults.js'
import {TemplateCode, type CodeSpan} from '../template-code.js'
import {commonLanguages, languageNamed, languageOfFile, languagesIn} from './detect.js'
import type {BlockPart, CodeForm, Language} from './language.js'
import {Search} from './search.js'
import {mustClose} from './server-pages.js'

type Piece = CodeSpan & {part?: BlockPart}

/** A compiled list of forms: one pattern to find any opener, and one for each to tell which. */
interface Openers {
  any: RegExp
  each: {form: CodeForm; pattern: RegExp}[]
}

function compile(forms: CodeForm[]): Openers {
  return {
    any: new RegExp(forms.map(({opener}) => opener).join('|'), 'gm'),
    each: forms.map((form) => ({form, pattern: new RegExp(form.opener, 'my')}))
  }
}

const commonForms = commonLanguages.flatMap(({forms}) => forms)
const commonOpeners = compile(commonForms)

/** The code that a stranger's text may hold. It cannot choose a language, or hide markup in a block. */
export function findCommonCode(source: string, own: readonly Delimiters[] = []): TemplateCode {
  const openers = own.length === 0 ? commonOpeners : compile([...ownForms(own), ...commonForms])
  return new TemplateCode(source, findPieces(new Search(source, () => undefined), openers))
}

function ownForms(delimiters: readonly Delimiters[]): CodeForm[] {
  return delimiters
    .toSorted((left, right) => right[0].length - left[0].length)
    .map(([open, close]) => mustClose(open.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), close))
}

/** The languages that the options, the file's name or its content tell of. */
function chooseLanguages(source: string, settings: ParseSettings, fileName: string): Language[] {
  const named = languageNamed(settings.templateLanguage)
  if (named) return [named]
  const byName = languageOfFile(fileName)
  // `.tpl` is the extension of many languages.
  const isDoubtful = fileName.endsWith('.tpl') && /\{[{%]|<[?%]/.test(source)
  return [...new Set([...(byName && !isDoubtful ? [byName] : []), ...languagesIn(source)])]
}

export function findTemplateCode(
  source: string,
  settings: ParseSettings,
  fileName: string,
  note: NoteFault
): TemplateCode {
  const languages = chooseLanguages(source, settings, fileName)
  const forms = [...ownForms(settings.templateDelimiters), ...languages.flatMap(({forms}) => forms)]
  const openers =
    forms.length === 0 ? commonOpeners : compile([...new Set([...forms, ...commonForms])])
  const search = new Search(source, (start, end, expected) =>
    note('template-unclosed', start, end, {actual: source.slice(start, end), expected})
  )
  // Only a source is sure to keep its line breaks.
  const pieces = findPieces(search, openers, settings.mode === 'source')
  return new TemplateCode(source, pairBlocks(pieces), languages)
}

function findPieces(search: Search, {any, each}: Openers, splits = false): Piece[] {
  const {source} = search
  const pieces: Piece[] = []
  any.lastIndex = 0
  for (let match; (match = any.exec(source));) {
    const start = match.index
    for (const {form, pattern} of each) {
      const opener = search.at(pattern, start)
      const end = opener ? form.end(search, start, start + opener.length) : undefined
      if (end === undefined) continue
      const code = source.slice(start, end)
      const [isLogic, isVerbatim] = [!form.isValue?.(code), form.isVerbatim?.(code)]
      const stretches = splits ? form.split?.(search, start) : undefined
      for (const stretch of stretches ?? [{start, end, part: form.part?.(code)}])
        pieces.push({...stretch, isLogic, isVerbatim})
      any.lastIndex = end
      break
    }
  }
  return pieces
}

/** Tells each opener, branch and closer of its block, and makes one span of a block that is not HTML. */
function pairBlocks(pieces: Piece[]): CodeSpan[] {
  const spans: Piece[] = []
  const open: {piece: Piece; name: string; index: number}[] = []
  const counts = new Map<string, number>()
  const count = (name: string, change: number): void =>
    void counts.set(name, (counts.get(name) ?? 0) + change)

  for (const piece of pieces) {
    const {role, name = ''} = piece.part ?? {}
    spans.push(piece)
    if (role === 'branch') piece.role = role
    if (role === 'open') {
      open.push({piece, name, index: spans.length - 1})
      count(name, 1)
    }
    if (role !== 'close' || !counts.get(name)) continue
    for (let opener; (opener = open.pop());) {
      count(opener.name, -1)
      if (opener.name !== name) continue
      if (opener.piece.part?.isVerbatim) {
        spans.length = opener.index + 1
        Object.assign(opener.piece, {end: piece.end, isVerbatim: true})
      } else {
        Object.assign(opener.piece, {role: 'open', closerStart: piece.start, isLogic: true})
        piece.role = role
      }
      break
    }
  }
  return spans
}
