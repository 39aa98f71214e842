import type {Element} from 'hast'
import {
  bodyLinkTypes,
  javaScriptType,
  scriptAttributes,
  type ScriptKind
} from '../../standard/attribute-conditions.js'
import {getAttribute, hasAttribute, keywordOf, tokensOf} from '../../standard/attributes.js'
import {isWildcard} from '../../tree/dynamic.js'
import {textOf} from '../../tree/nodes.js'
import {holdsPlaceholder} from '../../tree/template-marks.js'
import {check, onlyWhen} from '../check.js'
import {validatesStructure} from '../page.js'
import {outerTag} from '../place.js'
import {reason, warning} from '../texts.js'
import {preloadDestinations} from '../values/by-attribute.js'
import {dataExpectations} from '../values/expectations.js'
import {mimeType} from '../values/names.js'
import {pragmas} from '../values/pragmas.js'
import {finerRules, reportFlaw} from '../values/report.js'
import {scriptDataFlaw} from '../values/script-data.js'
import {oneOf} from '../values/syntax.js'

const pragmaName = oneOf([...pragmas.keys()].join(' '))

export const metadataChecks = onlyWhen(validatesStructure, [
  check({
    tags: 'meta',
    attributes: 'http-equiv',
    attribute(meta, context, {name, text}) {
      const syntax = pragmas.get(text.toLowerCase())
      const content = getAttribute(meta, 'content')
      if (!syntax) reportFlaw(context, meta, name, text, pragmaName(text))
      else if (content !== undefined) reportFlaw(context, meta, 'content', content, syntax(content))
    }
  }),

  check({
    rules: {
      'attribute-conflict/head-only': reason(
        'a link of the type `{detail}` belongs in the head',
        'un lien de type `{detail}` va dans l’en-tête'
      )
    },
    tags: 'link',
    element(link, context) {
      const {page, ancestors, report} = context
      const types = tokensOf(keywordOf(link, 'rel'))
      const as = getAttribute(link, 'as')
      if (as !== undefined)
        for (const type of types)
          reportFlaw(context, link, 'as', as, preloadDestinations.get(type)?.(as))
      if (types.includes('alternate') && types.includes('stylesheet') && !keywordOf(link, 'title'))
        report('missing-attribute', link, {expected: 'title'})

      const isInBody =
        !page.isPart && ancestors[2] === page.body && outerTag(context) !== 'template'
      if (!isInBody || types.length === 0 || hasAttribute(link, 'property')) return
      if (!types.some((type) => bodyLinkTypes.test(type) || holdsPlaceholder(type)))
        report('attribute-conflict/head-only', link, {attribute: 'rel', detail: types.join(' ')})
    }
  }),

  check({
    tags: 'script',
    startTag(script, context) {
      const type = keywordOf(script, 'type')
      if (holdsPlaceholder(type)) return
      const kind = kindOf(script, type)
      const exclude = (attribute: string): void =>
        context.report('attribute-conflict/excludes', script, {
          attribute,
          detail: `\`type="${type}"\``
        })
      for (const [attribute, kinds] of scriptAttributes) {
        if (kinds.includes(kind) || !hasAttribute(script, attribute)) continue
        if (kinds.includes(kind.replace('inline', 'external')))
          context.report('attribute-conflict/needs', script, {attribute, detail: '`src`'})
        else exclude(attribute)
      }
      if (keywordOf(script, 'language') === 'javascript' && type && type !== 'text/javascript')
        exclude('language')
      if (kind === 'data') reportFlaw(context, script, 'type', type, mimeType(type))
    }
  }),

  check({
    rules: {
      'invalid-script-data': warning(
        'Unexpected `{actual}` in the `{type}` script, expected {expected}',
        '`{actual}` inattendu dans le script `{type}` ; attendu : {expected}'
      ),
      ...finerRules('invalid-script-data', dataExpectations)
    },
    tags: 'script',
    element(script, {report}) {
      const type = keywordOf(script, 'type')
      if ((type !== 'importmap' && type !== 'speculationrules') || hasAttribute(script, 'src'))
        return
      const json = textOf(script)
      const flaw = !script.children.some(isWildcard) && scriptDataFlaw(type, json)
      if (flaw)
        report(`invalid-script-data/${flaw.expected}`, script, {
          actual: flaw.part || json.trim(),
          detail: flaw.detail ?? '',
          type
        })
    }
  })
])

function kindOf(script: Element, type: string): ScriptKind {
  const place = hasAttribute(script, 'src') ? 'external' : 'inline'
  if (type === 'importmap' || type === 'speculationrules') return type
  if (type === 'module') return `${place}-module`
  return javaScriptType.test(type) ? `${place}-classic` : 'data'
}
