import type {Element} from 'hast'
import {getAttribute} from '../../../standard/attributes.js'
import {textOf} from '../../../tree/nodes.js'
import {
  bodyLinkTypes,
  javaScriptType,
  scriptAttributes,
  type ScriptKind
} from '../standard/attribute-conditions.js'
import {oneOf, tokensOf} from '../standard/syntax/flaw.js'
import {mimeType} from '../standard/syntax/names.js'
import {pragmas} from '../standard/syntax/pragmas.js'
import {scriptDataFlaw} from '../standard/syntax/script-data.js'
import {preloadDestinations} from '../standard/value-syntaxes.js'
import {has, keywordOf, outerTag, type Check} from './context.js'
import {isPlaceholder} from './faults.js'
import {checkSizes} from './media.js'

const pragmaName = oneOf([...pragmas.keys()].join(' '))

export const checkMeta: Check = (meta, {faults}) => {
  const pragma = getAttribute(meta, 'http-equiv')
  const content = getAttribute(meta, 'content')
  if (pragma !== undefined) {
    const syntax = pragmas.get(pragma.toLowerCase())
    if (!syntax) faults.addFlaw(meta, 'http-equiv', pragma, pragmaName(pragma))
    else if (content !== undefined) faults.addFlaw(meta, 'content', content, syntax(content))
  } else if (
    content !== undefined &&
    !['name', 'itemprop', 'property', 'charset'].some((name) => has(meta, name))
  ) {
    faults.add(meta, 'missing-attribute', {expected: 'name'})
  }
}

export const checkLink: Check = (link, context) => {
  const {faults, page, ancestors} = context
  const types = tokensOf(keywordOf(link, 'rel'))
  const as = getAttribute(link, 'as')
  if (as === undefined && types.includes('preload'))
    faults.add(link, 'missing-attribute', {expected: 'as'})
  for (const type of types)
    if (as !== undefined) faults.addFlaw(link, 'as', as, preloadDestinations.get(type)?.(as))
  if (types.includes('alternate') && types.includes('stylesheet') && !keywordOf(link, 'title'))
    faults.add(link, 'missing-attribute', {expected: 'title'})
  checkSizes(link, 'image', false, context)

  const isInBody = !page.isPart && ancestors[2] === page.body && outerTag(context) !== 'template'
  if (
    isInBody &&
    types.length > 0 &&
    !has(link, 'property') &&
    !types.some((type) => bodyLinkTypes.test(type) || isPlaceholder(type))
  )
    faults.explain(link, 'attribute-conflict', {attribute: 'rel'}, 'head-only', types.join(' '))
}

function kindOf(script: Element, type: string): ScriptKind {
  const place = has(script, 'src') ? 'external' : 'inline'
  if (type === 'importmap' || type === 'speculationrules') return type
  if (type === 'module') return `${place}-module`
  return javaScriptType.test(type) ? `${place}-classic` : 'data'
}

export const checkScript: Check = (script, {faults}) => {
  const type = keywordOf(script, 'type')
  if (isPlaceholder(type)) return
  const kind = kindOf(script, type)
  for (const [attribute, kinds] of scriptAttributes) {
    if (kinds.includes(kind) || !has(script, attribute)) continue
    if (kinds.includes(kind.replace('inline', 'external')))
      faults.explain(script, 'attribute-conflict', {attribute}, 'needs', '`src`')
    else faults.explain(script, 'attribute-conflict', {attribute}, 'excludes', `\`type="${type}"\``)
  }
  const language = keywordOf(script, 'language')
  if (language === 'javascript' && type && type !== 'text/javascript')
    faults.explain(
      script,
      'attribute-conflict',
      {attribute: 'language'},
      'excludes',
      `\`type="${type}"\``
    )
  if (kind === 'data') faults.addFlaw(script, 'type', type, mimeType(type))
  if ((kind !== 'importmap' && kind !== 'speculationrules') || has(script, 'src')) return

  const json = textOf(script)
  const flaw = script.children.every((node) => node.type === 'text') && scriptDataFlaw(kind, json)
  if (!flaw || isPlaceholder(json)) return
  const expected = faults.say(flaw.expected, flaw.detail)
  faults.add(script, 'invalid-script-data', {actual: flaw.part || json.trim(), expected, type})
}
