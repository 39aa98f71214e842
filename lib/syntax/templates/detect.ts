import {lastAtOrBefore} from '../../tree/locate.js'
import type {TemplateLanguage} from '../../options/parse.js'
import {hasSkeleton} from '../../tree/document.js'
import {astro} from './astro.js'
import {handlebars, jinja} from './braces.js'
import {angular, blade, razor} from './directives.js'
import type {Language} from './language.js'
import {
  freemarker,
  includes,
  jsp,
  lightning,
  lineStatements,
  mergeTags,
  mjml,
  smarty,
  svelte,
  thymeleaf,
  vue
} from './other-languages.js'
import {php, scriptlets} from './server-pages.js'
import {onceByName} from '../../standard/name-tables.js'

/** Their delimiters mean little else, so their code is looked for in every file. */
export const commonLanguages = [jinja, handlebars, php, scriptlets]

/** Where two have the same opener, the first that finds an end wins. */
const signedLanguages = [
  blade,
  angular,
  razor,
  svelte,
  smarty,
  freemarker,
  jsp,
  includes,
  mergeTags,
  lineStatements,
  lightning,
  thymeleaf,
  mjml,
  vue
]

const languages = [astro, ...signedLanguages, ...commonLanguages]

/** The first of each pair writes what is a sign of the second too. */
const lookalikes = [
  [svelte, smarty],
  [angular, razor],
  [blade, razor]
] as const

function patternOf(list: Language[]): RegExp {
  return new RegExp(list.map(({sign}) => sign).join('|'), 'gm')
}

const signInPart = patternOf(signedLanguages)
const signInPage = patternOf(signedLanguages.filter(({isSignOfPartsOnly}) => !isSignOfPartsOnly))
const signs = signedLanguages.map((language) => ({
  language,
  pattern: new RegExp(language.sign ?? '', 'my')
}))

const byEnding = onceByName(
  (ending) => languages.find(({extensions}) => extensions?.test(ending)) ?? false
)

export function languageOfFile(name: string): Language | undefined {
  return byEnding(name.slice(Math.max(name.indexOf('.'), 0)).toLowerCase()) || undefined
}

export function languageNamed(name: TemplateLanguage | 'auto'): Language | undefined {
  if (name === 'auto') return undefined
  return languages.find(({names}) => names.some((other) => other === name))
}

/** The languages that a source shows signs of, apart from where it only quotes them. */
export function languagesIn(source: string): Language[] {
  const isWhole = hasSkeleton(source)
  const pattern = isWhole ? signInPage : signInPart
  const found = new Set<Language>()
  let quoted: Stretches | undefined
  pattern.lastIndex = 0
  for (let match; (match = pattern.exec(source));) {
    quoted ??= new Stretches(source, 'script|style|pre|code|textarea|xmp|samp|kbd')
    if (quoted.around(match.index) !== undefined) continue
    for (const {language, pattern: sign} of signs) {
      sign.lastIndex = match.index
      if (!(isWhole && language.isSignOfPartsOnly) && sign.test(source)) found.add(language)
    }
  }
  for (const [language, lookalike] of lookalikes) if (found.has(language)) found.delete(lookalike)
  return signedLanguages.filter((language) => found.has(language))
}

/** The content of comments and of some elements, found without parsing. */
export class Stretches {
  private readonly starts: number[] = []
  private readonly stretches: {end: number; opener: string}[] = []

  constructor(source: string, tagNames: string) {
    const pattern = new RegExp(
      String.raw`(<!--)[^]*?(?:-->|$)|(<(${tagNames})(?:\s[^<>]*)?>)[^]*?(?:</\3\b|$)`,
      'gi'
    )
    for (const {0: text, 1: comment, 2: tag, index} of source.matchAll(pattern)) {
      const opener = comment ?? tag ?? ''
      this.starts.push(index + opener.length)
      this.stretches.push({end: index + text.length, opener})
    }
  }

  /** The start tag, or `<!--`, of the stretch that an offset lies in. */
  around(offset: number): string | undefined {
    const stretch = this.stretches[lastAtOrBefore(this.starts, offset)]
    return stretch && offset < stretch.end ? stretch.opener : undefined
  }
}
