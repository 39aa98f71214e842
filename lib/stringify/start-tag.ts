import {decodeHTMLAttribute} from 'entities/decode'
import type {Element} from 'hast'
import {nameSet} from '../standard/elements.js'
import type {Vocabulary} from '../tree/namespaces.js'
import {writtenStartTag} from '../tree/source.js'
import {legalName, listAttributes, upperCase} from './attributes.js'
import type {State} from './state.js'
import {disarmBraces, escapeAround, staysInXml} from './template-code.js'
import type {Attribute} from './xml-names.js'

const spacePreserving = nameSet('pre script style textarea')

/** The name of an element as it is written, and its start tag up to the `>`. */
export function openTag(
  element: Element,
  vocabulary: Vocabulary,
  state: State
): {name: string; tag: string} {
  const {settings, form, source, escaper, xmlNames, tree} = state
  let attributes = listAttributes(
    element,
    vocabulary === 'svg' ? 'svg' : 'html',
    settings,
    form,
    source
  )
  let name = element.tagName
  const template = element.data?.template
  const code = template?.code.filter(
    (piece) =>
      !xmlNames ||
      (form.isXmlTree && piece.startsWith('&')) ||
      staysInXml(piece, true, tree, state.complain)
  )
  // What does not stay as code is text, whose references were not decoded yet.
  for (const piece of template?.code.filter((other) => !code?.includes(other)) ?? []) {
    for (const attribute of attributes)
      attribute.value = attribute.value.replace(piece, () => decodeHTMLAttribute(piece))
  }
  const hasCodeAsName = code?.some((piece) => name.includes(piece)) ?? false
  // Only the source has the quotes, the order and the repeats that the code's branches rely on.
  const isAsWritten =
    template?.read === JSON.stringify(template && element.properties) &&
    template !== undefined &&
    (!xmlNames || tree.data?.template === 'logic')

  if (xmlNames) {
    if (
      settings.addXmlSpace &&
      spacePreserving.has(name) &&
      !attributes.some((other) => other.name === 'xml:space')
    ) {
      attributes.push({name: 'xml:space', value: 'preserve', isBare: false})
    }
    const hasNamespace = !form.isXmlTree && (form.syntax === 'xhtml' || vocabulary !== 'html')
    ;({name, attributes} = xmlNames.enter(
      name,
      isAsWritten && name !== 'html' ? [] : attributes,
      hasNamespace ? vocabulary : undefined
    ))
  } else if (!hasCodeAsName) {
    name = escaper.literal(
      settings.uppercaseTags && vocabulary === 'html' ? upperCase(name) : name,
      'a name'
    )
  }

  const printed = isAsWritten && !(xmlNames && name === 'html') ? undefined : attributes
  if (!printed) {
    const declarations = xmlNames
      ? attributes.map((attribute) => ` ${printAttribute(attribute, state)}`).join('')
      : ''
    return {
      name,
      tag: `<${name}${/\sxmlns=/.test(template?.written ?? '') ? '' : declarations}${escaper.literal(template?.written ?? '', 'template code')}`
    }
  }
  if (printed.length === 0) return {name, tag: `<${name}`}
  const asWritten = settings.preserveEntities
    ? escaper.writtenForms(element, source, writtenStartTag(element, source)?.end ?? 0)
    : undefined
  asWritten?.delete('"')
  const tag = layOut(
    `<${name}`,
    printed.map((attribute) => printAttribute(attribute, state, code, asWritten)),
    state
  )
  if (!state.watchesBraces) return {name, tag}
  const written = (): string | undefined =>
    state.isCodeFree
      ? undefined
      : source.slice(element.position?.start.offset, writtenStartTag(element, source)?.end ?? 0)
  return {name, tag: disarmBraces(tag, written)}
}

function printAttribute(
  {name, value, isBare, written}: Attribute,
  {escaper, xmlNames}: State,
  code?: readonly string[],
  asWritten?: Map<string, string[]>
): string {
  if (!xmlNames) {
    const isCode = code?.some((piece) => name.includes(piece))
    if (!isCode) name = escaper.literal(legalName(name), 'a name')
    if (isBare) return name
  }
  if (written) return `${name}=${escaper.writtenAttribute(written)}`
  const escaped = code
    ? escapeAround(value, code, (text) => escaper.attribute(text))
    : escaper.attribute(value, asWritten)
  return `${name}="${escaped}"`
}

function layOut(tag: string, attributes: string[], {settings, output}: State): string {
  const {indentAttributes, wrapAttributes, wrap, indentWithTabs, indentSpaces} = settings
  if (!indentAttributes && !(wrapAttributes && wrap > 0)) return `${tag} ${attributes.join(' ')}`
  const margin = output.indentation + (indentWithTabs ? '\t' : ' '.repeat(indentSpaces || 1))
  let column = output.column + tag.length
  for (const [index, attribute] of attributes.entries()) {
    const breaks = index > 0 && (indentAttributes || column + attribute.length + 2 > wrap)
    tag += breaks ? `\n${margin}${attribute}` : ` ${attribute}`
    column = (breaks ? margin.length : column + 1) + attribute.length
  }
  return tag
}
