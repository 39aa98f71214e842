import {decodeHTMLAttribute} from 'entities/decode'
import type {Element} from 'hast'
import {nameSet} from '../standard/elements.js'
import type {Vocabulary} from '../tree/namespaces.js'
import {writtenStartTag} from '../tree/source.js'
import {templateAttributesAsWritten} from './as-written.js'
import {legalName, listAttributes, upperCase} from './attributes.js'
import type {State} from './state.js'
import {disarmBraces, escapeAround, staysInXml} from './template-code.js'
import type {Attribute} from './xml-names.js'

const spacePreserving = nameSet('pre script style textarea')
const isPreserving = ({name}: Attribute): boolean => name === 'xml:space'

// These functions run for every tag. A closure in one would cost memory on each call, used or not.

/** The name of an element as it is written, and its start tag up to the `>`. */
export function openTag(
  element: Element,
  vocabulary: Vocabulary,
  state: State
): {name: string; tag: string} {
  const {settings, form, source, escaper, xmlNames} = state
  const space = vocabulary === 'svg' ? 'svg' : 'html'
  let attributes = listAttributes(element, space, settings, form, source)
  let name = element.tagName
  const code = element.data?.template && codeThatStays(element, attributes, state)
  const written = code && templateAttributesAsWritten(element, state)

  if (xmlNames) {
    if (settings.addXmlSpace && spacePreserving.has(name) && !attributes.some(isPreserving))
      attributes.push({name: 'xml:space', value: 'preserve', isBare: false})
    const hasNamespace = !form.isXmlTree && (form.syntax === 'xhtml' || vocabulary !== 'html')
    ;({name, attributes} = xmlNames.enter(
      name,
      written === undefined ? attributes : [],
      hasNamespace ? vocabulary : undefined
    ))
  } else if (!holdsCode(name, code)) {
    if (settings.uppercaseTags && vocabulary === 'html') name = upperCase(name)
    name = escaper.literal(name, 'a name')
  }

  if (written !== undefined) {
    let tag = `<${name}`
    // All that XML has added are the declarations of namespaces.
    if (xmlNames && !/\sxmlns=/.test(written))
      for (const attribute of attributes) tag += ` ${printAttribute(attribute, state)}`
    return {name, tag: tag + escaper.literal(written, 'template code')}
  }
  if (attributes.length === 0) return {name, tag: `<${name}`}
  const references = settings.preserveEntities
    ? escaper.writtenForms(element, source, writtenStartTag(element, source)?.end ?? 0)
    : undefined
  references?.delete('"')
  let tag = `<${name}`
  const mayDropQuotes = form.isShortest && !code && !isReadByPatterns(element)
  const gapBefore =
    settings.indentAttributes || settings.wrapAttributes ? gapsAfter(tag, state) : undefined
  for (let index = 0; index < attributes.length; index++) {
    let printed = printAttribute(attributes[index] as Attribute, state, code, references)
    if (mayDropQuotes) printed = withFewestQuotes(printed)
    tag += (gapBefore?.(printed) ?? ' ') + printed
  }
  return {name, tag: state.watchesBraces ? withoutNewCode(tag, element, state) : tag}
}

function withoutNewCode(tag: string, element: Element, {isCodeFree, source}: State): string {
  return disarmBraces(tag, () =>
    isCodeFree
      ? undefined
      : source.slice(element.position?.start.offset, writtenStartTag(element, source)?.end ?? 0)
  )
}

function holdsCode(name: string, code: readonly string[] | undefined): boolean {
  if (code) for (const piece of code) if (name.includes(piece)) return true
  return false
}

/** The template code in a start tag. What cannot stay code in XML becomes text in `attributes`. */
function codeThatStays(
  {data}: Element,
  attributes: Attribute[],
  {xmlNames, form, tree, report}: State
): string[] | undefined {
  return data?.template?.code.filter((piece) => {
    const isEntity = form.isXmlTree && piece.startsWith('&')
    if (!xmlNames || isEntity || staysInXml(piece, true, tree, report)) return true
    for (const attribute of attributes)
      attribute.value = attribute.value.replace(piece, () => decodeHTMLAttribute(piece))
    return false
  })
}

function printAttribute(
  {name, value, isBare, written}: Attribute,
  {escaper, xmlNames}: State,
  code?: readonly string[],
  references?: Map<string, string[]>
): string {
  if (!xmlNames) {
    if (!holdsCode(name, code)) name = escaper.literal(legalName(name), 'a name')
    if (isBare) return name
  }
  if (written) return `${name}=${escaper.writtenAttribute(written)}`
  const escaped = code
    ? escapeAround(value, code, escaper.attribute.bind(escaper))
    : escaper.attribute(value, references)
  return `${name}="${escaped}"`
}

/** Gives the space or the line break before each attribute in turn. */
function gapsAfter(opening: string, {settings, output}: State): (attribute: string) => string {
  const {indentAttributes, wrap, indentWithTabs, indentSpaces} = settings
  const margin = output.indentation + (indentWithTabs ? '\t' : ' '.repeat(indentSpaces || 1))
  let column = output.column + opening.length
  let count = 0
  return ({length}) => {
    const breaks = count++ > 0 && (indentAttributes || (wrap > 0 && column + length + 2 > wrap))
    column = (breaks ? margin.length : column + 1) + length
    return breaks ? `\n${margin}` : ' '
  }
}

/** Link previews and search engines' checks often look for `content="…"` as text. */
function isReadByPatterns({tagName, properties}: Element): boolean {
  return (
    tagName === 'meta' &&
    (properties.property !== undefined ||
      /^(?:twitter|og):|verif|^description$/.test(String(properties.name)))
  )
}

/** `a="b"` as `a=b`, and `a="&quot;b&quot;"` as `a='"b"'`. */
function withFewestQuotes(attribute: string): string {
  const start = attribute.indexOf('="', 1)
  if (start === -1) return attribute
  const value = attribute.slice(start + 2, -1)
  const name = attribute.slice(0, start + 1)
  if (!/[\s'=<>`]|&quot;|^$/.test(value)) return name + value
  return value.includes('&quot;') && !value.includes("'")
    ? `${name}'${value.replaceAll('&quot;', '"')}'`
    : attribute
}
