// Languages whose code looks like text or tags. It is only looked for where there is a sign of them.
import {branches, closes, opens, unread, upTo, whole} from './language.js'
import type {BlockPart, CodeForm, Language} from './language.js'
import {htmlNames} from '../../standard/tag-names.js'

/** Code from a brace to the one that closes it. */
function inBraces(opener: string, part?: CodeForm['part']): CodeForm {
  return {
    opener,
    end: (search, start) => search.afterBrackets(opener.startsWith('\\$') ? start + 1 : start),
    part
  }
}

const interpolation = inBraces(String.raw`\$\{`)

/** For languages that close `name` with `/name`. */
function partBySlash(branchNames: RegExp, verbatimNames: RegExp): CodeForm['part'] {
  return (code): BlockPart | undefined => {
    const [, slash, name = ''] = /^[{<](\/?)[#@:]?([\w.]*)/.exec(code) ?? []
    if (slash) return closes(name)
    if (branchNames.test(name)) return branches
    return code.endsWith('/>') ? undefined : opens(name, verbatimNames.test(name))
  }
}

export const smarty: Language = {
  names: ['smarty'],
  extensions: /\.(?:tpl|latte)$/,
  sign: String.raw`\{(?:/(?:if|foreach|section|block|literal|strip)\}|(?:include|extends) file=|(?:if|foreach) !?\$|\$(?<!\{\{\$)[a-zA-Z_]\w*(?:[.|]|->)\w)`,
  // `{strip}` joins lines without a space.
  readsLines: (source) => source.includes('{strip}'),
  forms: [
    upTo(String.raw`\{\*`, '*}'),
    unread(String.raw`\{literal\}`, '{/literal}'),
    upTo(String.raw`\{php\}`, '{/php}'),
    inBraces(
      String.raw`\{(?:[$#/]?[a-zA-Z_]|["'(])`,
      partBySlash(/^(?:else|elseif|foreachelse|sectionelse)$/, /^(?:capture|t|textformat)$/)
    )
  ]
}

const endOfDirective = /(?:"[^"]*"|'[^']*'|\([^()]*\)|[^>"'<]){0,5000}>/y

export const freemarker: Language = {
  names: ['freemarker'],
  extensions: /\.ftl[hx]?$/,
  sign: String.raw`<#(?:--|(?:if|list|include|import|assign|macro)\s)|</[#@][a-z]`,
  forms: [
    upTo('<#--', '-->'),
    unread('<#noparse>', '</#noparse>'),
    {
      opener: '</?[#@](?=[a-zA-Z>])',
      end(search, _, from) {
        const rest = search.at(endOfDirective, from)
        return rest ? from + rest.length : search.after('>', from)
      },
      part: (code) =>
        /^<#(?:assign|local|global)\s[^>]*=/.test(code)
          ? undefined
          : partBySlash(
              /^(?:else|elseif|case|default|recover)$/,
              /^(?:assign|local|global)$/
            )?.(code)
    },
    interpolation
  ]
}

export const jsp: Language = {
  names: ['jsp'],
  extensions: /\.(?:jsp[fx]?|tag|gsp)$/,
  sign: String.raw`<%@\s*(?:page|taglib|include|tag)\b|<(?:c:(?:if|forEach|out|choose|set)|jsp:[a-z]+)\b`,
  hasComponents: true,
  forms: [
    interpolation,
    // Tags that print a value also stand in attributes: `href="<c:url value="/a"/>"`.
    whole(String.raw`<(?<=["'=]<)[a-z]+:\w+(?:"[^"<]*"|'[^'<]*'|[^<>"'])*/>`)
  ]
}

export const includes: Language = {
  names: ['ssi', 'esi'],
  extensions: /\.shtml?$/,
  sign: String.raw`<!--# ?(?:include|echo|if|set|config|exec|flastmod|fsize)\s|<esi:[a-z]`,
  forms: [
    upTo('<!--# ?[a-z]', '-->', (code) => {
      const name = /[a-z]+/.exec(code)?.[0]
      if (name === 'if') return opens('ssi')
      if (name === 'endif') return closes('ssi')
      return name === 'else' || name === 'elif' ? branches : undefined
    })
  ]
}

export const mergeTags: Language = {
  names: ['merge-tags'],
  sign: String.raw`\*\|[A-Z][^|\n]{0,200}\|\*|%%(?:\[\s|=[A-Za-z]\w*\()`,
  forms: [
    whole(String.raw`\*\|[^|\n]{1,200}\|\*`, (code) => {
      if (/^\*\|IF(?:NOT)?:/.test(code)) return opens('merge')
      if (code.startsWith('*|END:IF')) return closes('merge')
      return code.startsWith('*|ELSE') ? branches : undefined
    }),
    upTo(String.raw`%%\[`, ']%%'),
    upTo('%%=', '=%%'),
    whole(String.raw`%%\w[\w .-]{0,80}%%`)
  ]
}

/** Their statements are lines of their own: `% for a in b:` and `#foreach ($a in $b)`. */
export const lineStatements: Language = {
  names: ['mako', 'velocity'],
  extensions: /\.(?:mako?|vm|vtl)$/,
  sign: String.raw`%(?<=^[ \t]{0,80}%) ?end(?:if|for)\b|#(?<=^[ \t]{0,80}#)(?:if|foreach|set) ?\( ?!?\$`,
  readsLines: () => true,
  forms: [
    interpolation,
    whole(String.raw`##(?<=^[ \t]{0,80}##).*`),
    upTo(String.raw`#\*`, '*#'),
    upTo('</?%(?=[a-z]+(?:[:>]| [a-z]+="))', '>')
  ]
}

export const svelte: Language = {
  names: ['svelte'],
  isCompiled: true,
  extensions: /\.svelte$/,
  sign: String.raw`\{(?<!\{\{)(?:#(?:if|each|await|key|snippet) |@(?:html|render) )|<svelte:`,
  hasComponents: true,
  ownNames: /^(?:context|module|generics|global)$/,
  forms: [
    inBraces(String.raw`\{`, (code) =>
      /^\{[#:/]/.test(code) ? partBySlash(/^(?:else|then|catch)$/, /^$/)?.(code) : undefined
    )
  ]
}

export const lightning: Language = {
  names: ['lightning'],
  sign: String.raw`=\{(?<=\s[a-z][\w:|-]{0,60}=\{)(?:[\w.]+\}[\s/>]|\(\w*\) =>)`,
  isSignOfPartsOnly: true,
  hasComponents: true,
  forms: [inBraces(String.raw`\{(?<==\{)`)]
}

export const vue: Language = {
  names: ['vue'],
  isCompiled: true,
  extensions: /\.vue$/,
  sign: String.raw`v-(?<=\sv-)(?:if|for|model|slot|show|bind|on)[=:]|<script setup\b|<template>(?<=^<template>)(?=\s*<[A-Z][a-z])`,
  isSignOfPartsOnly: true,
  hasComponents: true,
  ownNames: /^(?:component|transition|teleport|suspense|setup|scoped|module|generic|ref|key)$/,
  // `<template lang="pug">`, `<i18n>`, `<route>`
  isForeignBlock: ({name, attributes}) =>
    attributes.some((attribute) => attribute.name === 'lang' && attribute.value !== 'html')
      ? name === 'template' || !htmlNames.has(name)
      : /^[a-z\d]+$/.test(name) && !htmlNames.has(name),
  forms: []
}

export const thymeleaf: Language = {
  names: ['thymeleaf'],
  sign: String.raw`:(?<=\sth:)[a-z-]+=["']|<th:block\b|-th-(?<=\sdata-th-)(?:text|each|if|replace)=`,
  hasComponents: true,
  forms: [upTo(String.raw`\[\[(?=[$#*@]\{)`, ']]'), upTo(String.raw`\[\((?=[$#*@]\{)`, ')]')]
}

export const mjml: Language = {
  names: ['mjml'],
  isCompiled: true,
  extensions: /\.mjml$/,
  sign: String.raw`<mj(?:ml|-(?:section|column|text))[\s>]`,
  hasComponents: true,
  ownNames: /^mjml$/,
  forms: []
}
