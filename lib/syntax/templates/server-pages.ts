// The languages that write `<? ?>`, `<% %>` and `<# #>`. Their code is known in any file.
import {branches, closes, opens, partByBraces, upTo} from './language.js'
import type {BlockPart, CodeForm, Language} from './language.js'
import type {Search} from './search.js'

/** PHP ends at a `?>` outside strings and block comments. */
function endOfValidPhp(source: string, start: number): number | undefined {
  const token = /\?>|["']|\/\*|\/\/|#(?!\[)|<<<[ \t]*["']?(\w+)/g
  token.lastIndex = start + 2
  for (let match = token.exec(source); match; match = token.exec(source)) {
    const [text, heredoc] = match
    if (text === '?>') return token.lastIndex
    let closer = /(?=\?>)|[\r\n]|$/g
    if (heredoc) closer = new RegExp(`\\n[ \\t]*${heredoc}\\b`, 'g')
    else if (text === '/*') closer = /\*\//g
    else if (text === '"') closer = /\\[\s\S]|"/g
    else if (text === "'") closer = /\\[\s\S]|'/g
    closer.lastIndex = token.lastIndex
    let found = closer.exec(source)
    while (found?.[0].startsWith('\\')) found = closer.exec(source)
    if (!found) return undefined
    token.lastIndex = closer.lastIndex
  }
  // The last block of a file needs no `?>`.
  return source.trimEnd().length
}

function endOfPhp(search: Search, start: number): number {
  const end = search.isValidPhp ? endOfValidPhp(search.source, start) : undefined
  if (end !== undefined) return end
  search.isValidPhp = false
  return search.after('?>', start + 2) ?? search.source.trimEnd().length
}

const phpNoise = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*/g
const phpKeyword =
  /[{}]|\b(?:end(?:if|foreach|for|while|switch)\b|else\s*:|(?:else)?if|foreach|for|while|switch)\b/g

/** Spells `if (…):` and `endif` with braces, to have one way of counting. */
function partOfPhp(code: string): BlockPart | undefined {
  const bare = code.replace(phpNoise, '')
  const keywords = [...bare.matchAll(/\belse\s*:/g), ...bare.matchAll(phpKeyword)]
  keywords.sort((left, right) => left.index - right.index)
  const braces = keywords.map(({0: word, index}, position) => {
    if (word.length === 1) return word
    if (word.startsWith('end')) return '}'
    if (word.endsWith(':')) return '}{'
    const rest = bare.slice(index, keywords[position + 1]?.index)
    if (!/^[^;]*\)\s*:/.test(rest)) return ''
    return word === 'elseif' ? '}{' : '{'
  })
  return partByBraces(braces.join(''))
}

export const php: Language = {
  names: ['php'],
  extensions: /\.(?:php|phtml|ctp)$/,
  forms: [
    {
      opener: String.raw`<\?(?:[pP][hH][pP]\b|=|\s(?!\s*[xX][mM][lL]\b)|(?=\$|(?:echo|print|if|else|end\w+|for|foreach|while|include|require)\b|\}))`,
      end: endOfPhp,
      part: partOfPhp
    }
  ]
}

/** Rails helpers whose block is a script, a string or preformatted text. */
const verbatimHelpers =
  /\b(?:javascript_tag|javascript_cdata_section|capture|markdown|(?:content_tag[ (]+[:"']|tag\.)(?:script|style|pre|textarea|code))\b/

/** Ruby and Visual Basic close blocks with a word; JavaScript, Java and C# with a brace. */
function partOfScriptlet(code: string): BlockPart | undefined {
  if (/^<%[#@%]/.test(code)) return undefined
  const statements = code
    .slice(2, -2)
    .replace(/^[-=_]+|[-_]$/g, '')
    .trim()
  const byBraces = partByBraces(statements)
  if (byBraces) return {...byBraces, isVerbatim: verbatimHelpers.test(statements)}
  if (/^(?:end|next$|loop$|wend$)\b/i.test(statements)) return closes('do')
  if (/^(?:else|elsif|elseif|when|rescue|ensure)\b/i.test(statements)) return branches
  const isOpen =
    /\bdo(?:\s*\|[^|]*\|)?(?:\s*#.*)?$/.test(statements) ||
    (/^(?:if|unless|case|while|until|for|begin)\b/i.test(statements) &&
      !/\bend$|\}$/.test(statements))
  return isOpen ? opens('do', verbatimHelpers.test(statements)) : undefined
}

/** The form of code whose opener is reported if nothing closes it. */
export function mustClose(opener: string, close: string, part?: CodeForm['part']): CodeForm {
  return {
    opener,
    part,
    end(search, start, from) {
      const end = search.after(close, from)
      if (end === undefined) search.noteUnclosed(start, from, close)
      return end
    }
  }
}

export const scriptlets: Language = {
  names: ['erb', 'ejs', 'asp'],
  extensions: /\.(?:erb|rhtml|ejs|eta|eex|aspx?|ascx)$/,
  forms: [
    upTo('<%--', '--%>'),
    mustClose('<%', '%>', partOfScriptlet),
    {
      opener: '<#',
      end(search, _, from) {
        const end = search.after('#>', from)
        return end !== undefined && end <= search.indexOf('<#', from) ? end : undefined
      },
      part: (code) => partByBraces(code)
    }
  ]
}
