import {decodeHTML} from 'entities/decode'
import type {Comment, Text} from 'hast'
import type {Raw} from '../tree/data.js'
import {isMarkedSection, isRevealedCondition} from './prepare/conditions.js'
import type {State} from './state.js'
import {writtenText} from '../tree/source.js'
import {disarmBraces, staysInXml} from './template-code.js'

/** A last `&` needs no escape where a tag follows. */
export function printText(node: Text, state: State, mayEndInAmpersand: boolean): string {
  const {settings, escaper, source, xmlNames} = state
  if (xmlNames && node.data?.cdata && !settings.escapeCdata) {
    // A reference is only read outside the section.
    const value = escaper.literal(
      node.value.replaceAll(']]>', ']]]]><![CDATA[>'),
      'CDATA',
      (character) => `]]>&#${character.codePointAt(0)};<![CDATA[`
    )
    return `<![CDATA[${value}]]>`
  }
  let escaped = escaper.text(
    node.value,
    settings.preserveEntities ? escaper.writtenForms(node, source) : undefined
  )
  if (mayEndInAmpersand && !state.isCodeFree) escaped = escaped.replace(/&amp;$/, '&')
  // A well-formed file may still be a template, whose engine needs the `>` of `{% if a > b %}`.
  if (
    escaper.xmlSource &&
    escaped !== node.value &&
    /\{[{%]/.test(escaped) &&
    !writtenText(node, source).includes('&gt;')
  )
    escaped = escaped.replace(/(?<!\]\])&gt;/g, '>')
  if (!state.watchesBraces) return escaped
  return disarmBraces(escaped, () => (state.isCodeFree ? undefined : writtenText(node, source)))
}

export function printComment(
  node: Comment,
  {escaper, xmlNames, report, form, source}: State
): string {
  let value = escaper.literal(node.value, 'a comment')
  if (xmlNames) {
    if (/--|-$/.test(value)) report('xml-comment-repaired')
    value = value.replace(/-(?=-|$)/g, '- ')
  } else if ((form.keepsTags ? isMarkedSection : isRevealedCondition)(node, source)) {
    return `<!${value}>`
  }
  // The text must not end the comment, unless it is template code, which the browser never sees.
  if (!form.keepsTags && !form.isXmlTree && !escaper.xmlSource)
    value = value.replace(/^(-?)>/, '$1&gt;').replace(/(--!?)>/g, '$1&gt;')
  return `<!--${value}-->`
}

export function printRaw(node: Raw, {escaper, xmlNames, tree, report}: State): string {
  if (xmlNames && !node.data?.kept) return escaper.text(node.value)
  const isText =
    xmlNames && node.data?.kept === 'code' && !staysInXml(node.value, false, tree, report)
  return isText
    ? escaper.text(decodeHTML(node.value))
    : escaper.literal(node.value, 'template code')
}
