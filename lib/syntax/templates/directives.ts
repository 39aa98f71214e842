// The languages whose code starts with `@`. It is only looked for where there is a sign of them.
import {nameSet} from '../../standard/elements.js'
import {branches, closes, opens, partByBraces, unread, upTo, whole} from './language.js'
import type {BlockPart, CodeForm, Language} from './language.js'
import type {Search} from './search.js'

const atLineStart = String.raw`(?<=^[ \t]{0,80}@)`

const bladeBranches = nameSet('else elseif elsecan elsecannot elseauth elseguest case default')
const endsOfSection = nameSet('stop show append overwrite')

function partOfBlade(code: string): BlockPart | undefined {
  const name = /^@(\w+)/.exec(code)?.[1]?.toLowerCase() ?? ''
  if (name.startsWith('end')) return closes(name.slice(3))
  if (endsOfSection.has(name)) return closes('section')
  if (bladeBranches.has(name) || code === '@empty') return branches
  // `@section('title', 'Tea')` is complete.
  if (/^@(?:section|push|slot)\s*\(\s*(["'])[^"']*\1\s*,/.test(code)) return undefined
  return opens(/^(?:hassection|sectionmissing)$/.test(name) ? 'if' : name, name === 'markdown')
}

export const blade: Language = {
  names: ['blade'],
  extensions: /\.blade\.php$/,
  sign: String.raw`@${atLineStart}(?:end(?:if|foreach|forelse|section|unless|php|auth|push)|csrf)\b|@(?:extends|section|include|yield|props|class|lang|vite)\(['"[]|@end(?:if|foreach)\b(?<=@(?:if|foreach) ?\(.{1,400})|\{!! ?[$\w]|\{\{--`,
  forms: [
    upTo(String.raw`\{\{--`, '--}}'),
    upTo(String.raw`\{!!`, '!!}'),
    upTo(String.raw`@php\b(?![ \t]*\()`, '@endphp'),
    unread(String.raw`@verbatim\b`, '@endverbatim'),
    {
      // `@click="…"` is an attribute of Alpine or Vue.
      opener: String.raw`@(?<![\w@]@)[a-zA-Z]\w*\b(?![\w.:-]*=)`,
      end(search, _, from) {
        const gap = search.at(/[ \t]*\(/y, from)
        return gap ? (search.afterBrackets(from + gap.length - 1) ?? from) : from
      },
      part: partOfBlade
    }
  ]
}

/** `@Model.Items[0].Format("a")` goes on as long as a name or a bracket follows at once. */
function endOfExpression(search: Search, from: number): number {
  for (let end = from; ;) {
    const name = search.at(/\??\.[a-zA-Z_]\w*/y, end)
    const next = name ? end + name.length : search.at(/[([]/y, end) && search.afterBrackets(end)
    if (!next) return end
    end = next
  }
}

const keywords =
  'else if|if|else|foreach|for|while|switch|case|default|using|try|catch|finally|section \\w+|defer|empty|placeholder|loading|error'

/** A keyword is code after `@`, after `}`, and at the start of a line that opens a block. */
const beforeKeyword = [
  String.raw`@(?<!\w@)`,
  String.raw`\}[ \t]{0,80}@?(?=else|catch|finally|empty|placeholder|loading|error)`,
  String.raw`(?=(?:else|if|foreach|for|while|switch)\b.{0,400}\s{0,200}\{)(?<=^[ \t]{0,80})`
]

/** `@if (a < b) {`, `} else {` and `}`, in Razor and in Angular. */
const controlFlow: CodeForm[] = [
  {
    opener: `(?:${beforeKeyword.join('|')})(?:${keywords})\\b`,
    end(search, _, from) {
      const gap = search.at(/\s*\(/y, from)
      const end = (gap && search.afterBrackets(from + gap.length - 1)) || from
      // A brace on a line of its own is a piece of its own, to be indented.
      return end + (search.at(/[ \t]*\{/y, end)?.length ?? 0)
    },
    part: partByBraces
  },
  // Any brace, or the `}` of `[class]="{on: a}"` would end a block.
  whole(String.raw`\{(?![{%])|\}`, partByBraces)
]

export const razor: Language = {
  names: ['razor'],
  extensions: /\.(?:cshtml|vbhtml|razor)$/,
  sign: String.raw`@${atLineStart}(?:(?:model|inherits|inject|using) [A-Z][\w.]*(?:[<;\r\n]| [A-Z]\w*$)|page "|\{\s|(?:if|foreach|for|switch) ?\(.{1,400}\)\s{0,200}\{)|@(?:Html|Url|Model|ViewBag)\.[A-Z]`,
  hasComponents: true,
  // Text in a block may be C#.
  readsLines: () => true,
  forms: [
    upTo(String.raw`@\*`, '*@'),
    // A string of C# that may have several lines.
    upTo(String.raw`@"(?<=[=(,] ?\$?@")`, '"'),
    whole(
      String.raw`@${atLineStart}(?:model|inherits|inject|page|layout|namespace|attribute|implements|typeparam|let|\w+TagHelper|using(?! ?\())\b.*|@:.*`
    ),
    {
      opener: String.raw`@(?:(?:code|functions)\s*)?[{(]`,
      end: (search, _, from) => search.afterBrackets(from - 1)
    },
    ...controlFlow,
    {
      opener: String.raw`@(?<![\w@]@)(?:await )?[a-zA-Z_]\w*\b(?![\w:-]*=)`,
      end: (search, _, from) => endOfExpression(search, from)
    }
  ]
}

export const angular: Language = {
  names: ['angular'],
  extensions: /\.component\.html$/,
  sign: String.raw`\*ng[A-Z]\w+=|\[(?<=\s\[)\(?[a-z][\w.-]*\)?\]="|\((?<=\s\()[a-z][\w.]*\)="|<(?:ng-(?:container|template|content)|router-outlet)\b|<(?:app|(?<![^]<)[a-z]+)-[a-z-]{1,80} ?/>|(?:routerLink|formControlName)="| (?:app|mat|cdk|ng)[A-Z][a-z](?<=<[^<>]{1,400})|@${atLineStart}(?:let \w+ =|for ?\(\w+ of |defer\b.{0,200}\{)|\} @(?:else|empty)\b`,
  isSignOfPartsOnly: true,
  hasComponents: true,
  // Any attribute may select a directive, as `mat-button` does.
  ownNames: /^(?:i18n|(?!data-|aria-)[a-z]+-.*)$/,
  forms: [
    whole(
      String.raw`@let\s+[\w$]+\s*=(?:"[^"]{0,5000}"|'[^']{0,5000}'|\x60[^\x60]{0,5000}\x60|[^;"'\x60@]){1,5000};`
    ),
    ...controlFlow
  ]
}
