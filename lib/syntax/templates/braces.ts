// The languages that write `{{ }}` and `{% %}`. Their code is known in any file.
import {nameSet} from '../../standard/elements.js'
import {branches, closes, opens, upTo} from './language.js'
import type {BlockPart, CodeForm, Language} from './language.js'
import type {Search} from './search.js'

/** The engine does not read code in these, so only their own end tag counts. */
const unparsedBlocks = nameSet('raw verbatim comment doc schema javascript stylesheet')

/** The content of these is a value, a message id or another language. */
const verbatimBlocks = nameSet(`
  blocktrans blocktranslate trans translate highlight filter apply capture set setblock style js css
  markdown codeblock`)

const branchTags = nameSet('else elif elsif elseif empty when plural pluralize')

/** `{{` is common in scripts and prose. What follows is no code if it leaves its element. */
const leavesElement = /<\/(?:script|style|textarea|title|pre|code)\b|-->/i
const strings = /"[^"\n]*"|'[^'\n]*'/g

/** `<f open="{{" close="}}">`: the opener is in the value of one attribute, and the closer in another's. */
function spansAttributes(source: string, from: number, inside: string): boolean {
  if (!/^[^"']*["'](?:\s*\/?>|\s+[\w:-]+=)/.test(inside)) return false
  const endsInValue = /\s[\w:-]+=["'][^"']*$/
  const before = source.slice(Math.max(0, from - 200), from)
  return endsInValue.test(before) && endsInValue.test(inside.slice(-200))
}

function endUnlessAmbiguous(
  search: Search,
  from: number,
  open: string,
  close: string
): number | undefined {
  const closeAt = search.indexOf(close, from)
  if (closeAt === Infinity || search.indexOf(open, from) < closeAt) return undefined
  const inside = search.source.slice(from, closeAt)
  if (spansAttributes(search.source, from, inside)) return undefined
  const isAmbiguous = leavesElement.test(inside) && leavesElement.test(inside.replace(strings, ''))
  return isAmbiguous ? undefined : closeAt + close.length
}

function tagName(code: string): string {
  return /^\{%[-+~]?\s*(\w+)/.exec(code)?.[1] ?? ''
}

const statement: CodeForm = {
  opener: String.raw`\{%`,
  end(search, start, from) {
    const end = endUnlessAmbiguous(search, from, '{%', '%}')
    if (end === undefined) return undefined
    const name = tagName(search.source.slice(start, end))
    if (!unparsedBlocks.has(name)) return end
    return search.afterPattern(String.raw`\{%[-+~]?\s*end${name}\b[^%]*%\}`, end) ?? end
  },
  isVerbatim: (code) => tagName(code) !== 'comment' && unparsedBlocks.has(tagName(code)),
  part(code): BlockPart | undefined {
    const name = tagName(code)
    if (name.startsWith('end')) return closes(name.replace(/^end_?/, ''))
    if (branchTags.has(name)) return branches
    // `{% set a = 1 %}` and `{% trans "Tea" %}` are complete, though the tags can open blocks.
    const isComplete =
      name === 'set' ? /^[^|]*=/.test(code) : /^\W*trans(?:late)?\s*["']/.test(code)
    return isComplete ? undefined : opens(name, verbatimBlocks.has(name))
  }
}

const comment: CodeForm = {
  opener: String.raw`\{#`,
  // In CSS, `@media print{#menu{…}}` opens no comment.
  end: (search, _, from) =>
    search.at(/[\s#-]/y, from)
      ? search.after('#}', from)
      : endUnlessAmbiguous(search, from, '{#', '#}')
}

function partOfExpression(code: string): BlockPart | undefined {
  // What a pair of Hugo's shortcodes holds is Markdown, or code to highlight.
  const [, slash, shortcode] = /^\{\{[<%]\s*(\/?)\s*([\w./-]+)[^]*[>%]\}\}$/.exec(code) ?? []
  if (shortcode) return slash ? closes(shortcode) : opens(shortcode, true)
  const [, mark, name = ''] = /^\{\{[~-]?\s*([#^/$<]?)[>*]?\s*([\w./@-]*)/.exec(code) ?? []
  if (mark === '/') return closes(name)
  if (mark ? mark === '^' && !name : name === 'else') return branches
  if (mark) return opens(name)
  if (name === 'end') return closes('go')
  return /^(?:if|range|with|block|define)$/.test(name) ? opens('go') : undefined
}

const logicInBraces = /^\{\{[~-]?\s*(?:[#/^<>%]|(?:if|else|end|range|with|block|define|template)\b)/

const expression: CodeForm = {
  opener: String.raw`\{\{`,
  end(search, start, from) {
    const end = endUnlessAmbiguous(search, from, '{{', '}}')
    if (end === undefined || !search.source.slice(from, end).includes('{')) return end
    // `{{ link({to: {id: 1}}) }}` and `{{{ html }}}` go on after the first `}}`.
    const balanced = search.afterBrackets(start) ?? end
    return balanced > end && balanced <= search.indexOf('{{', from) ? balanced : end
  },
  part: partOfExpression,
  isValue: (code) => !logicInBraces.test(code)
}

export const jinja: Language = {
  names: ['jinja', 'django', 'twig', 'nunjucks', 'liquid'],
  extensions: /\.(?:j2|jinja2?|djhtml|twig|njk|nunjucks|liquid)$/,
  forms: [statement, comment]
}

export const handlebars: Language = {
  names: ['handlebars', 'go'],
  extensions: /\.(?:hbs|handlebars|mustache|gohtml|gotmpl|tmpl)$/,
  forms: [
    upTo(String.raw`\{\{~?!--`, '--}}'),
    {
      opener: String.raw`\{\{(?:- )?/\*`,
      end: (search, _, from) => search.afterPattern(String.raw`\*/(?: -)?\}\}`, from)
    },
    {
      opener: String.raw`\{\{\{\{(?=\w)`,
      end: (search, _, from) => search.afterPattern(String.raw`\{\{\{\{/[\w-]+\}\}\}\}`, from),
      isVerbatim: () => true
    },
    expression
  ]
}
