// People hand the command more than HTML: a whole folder, or all that is staged for a commit.
import type {VFile} from 'vfile'
import type {Settings} from '../options/table.js'
import {htmlNames} from '../standard/tag-names.js'
import {namesOtherFormat, pageExtension, xmlExtension} from '../syntax/file-names.js'
import {languageOfFile} from '../syntax/templates/detect.js'
import {findCommonCode} from '../syntax/templates/find-code.js'
import {hasSkeleton} from '../tree/document.js'
import {asAscii} from './built-files.js'
import {officeSettingsOf} from '../plugins/passes.js'

const markdownMail = /^[ \t]*(?:<x-mail::message\b|@component\(["']mail::message)/m

/** These engines print configuration files and programs as often as pages. */
const allPurposeTemplate = /\.(?:j2|jinja2?|erb|ejs|eex|tpl|tmpl|gotmpl|ftl|vm|mako|mustache)$/i

/** Whether a file is in another format, which tidying as HTML would damage. */
export function isNotHtml(file: VFile, settings: Settings): boolean {
  // A site's files are sorted by `kindOfFile`.
  if (settings.inputXml || settings.mode === 'site') return false
  const content = file.value ?? ''
  const name = file.basename ?? 'stdin.html'
  const language = languageOfFile(name)
  const isTemplate = language !== undefined
  // A stranger's text cannot ask to be left alone, so only the name counts. A template would lose its code.
  if (settings.allowlist) {
    const isOther = namesOtherFormat(name) || xmlExtension.test(name) || isTemplate
    return settings.writeBack && isOther && !pageExtension.test(name)
  }
  const changesCase = settings.uppercaseTags || settings.uppercaseAttributes === true
  const rewritesPage =
    settings.outputXhtml || settings.outputXml || changesCase || officeSettingsOf(settings)
  if (language?.isCompiled && rewritesPage && settings.writeBack) return true
  const head = asAscii(content, 4096).replace(/^(?:\s|<!--[^]*?-->)*/, '')
  if (/^<(?:!doctype\s+html|html[\s>]|\?xml\s)/i.test(head)) return false
  if (namesOtherFormat(name) && (isTemplate || settings.writeBack)) return true
  const isNamed = isTemplate || pageExtension.test(name) || settings.templateLanguage !== 'auto'
  if (!isNamed && settings.writeBack && !isHtmlTag(/^<([\w-]+)[\s/>]/.exec(head)?.[1])) return true
  if (!settings.templates) return false

  const text = asAscii(content)
  if (hasSkeleton(text)) return false
  if (markdownMail.test(text)) return true
  const {masked, spans} = findCommonCode(text)
  const tags = [...masked.matchAll(/<([a-z][\w-]*)[\s/>]/gi)]
  const [first] = tags
  if (!first || (spans.length === 0 && !isTemplate)) return false
  // `list.innerHTML = "<li>…"`
  const isQuoted = /[=(+][ \t]*["'`]$/.test(
    masked.slice(Math.max(0, first.index - 20), first.index)
  )
  const lacksHtml = allPurposeTemplate.test(name) && !tags.some(([, tag]) => isHtmlTag(tag))
  return isQuoted || lacksHtml
}

function isHtmlTag(name = ''): boolean {
  return name.includes('-') || htmlNames.has(name.toLowerCase())
}

/**
 * What Hugo's shortcodes and the parts of Laravel's mails print is read as Markdown, in which a line
 * with four spaces starts a listing.
 */
export function startsListing(path: string, before: string, after: string): boolean {
  const isReadAsMarkdown =
    /(?:^|[/\\])(?:_?shortcodes|vendor[/\\]mail)[/\\]/.test(path) ||
    /\{\{[^{}]{0,200}(?:\.Inner(?:Deindent)?\b|[\s(]\$?\.Get [\d"])/.test(before)
  const count = (text: string): number => text.match(/^(?: {4}| {0,3}\t)/gm)?.length ?? 0
  return isReadAsMarkdown && count(after) > count(before)
}
