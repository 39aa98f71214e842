import {hasSkeleton} from '../../tree/document.js'
import type {CodeSpan, TemplateCode} from '../template-code.js'
import {Stretches} from './detect.js'

/** Scripts hold `<%` and `{%` in patterns and strings. This is how a server's code starts there. */
const serverCode =
  /^(?:<\?(?:php|=)|<%[=-]?\s+[\w@]|\{%-?\s*(?:if|for|block|include|url|static|trans)\b)/i

function isProgram(opener: string): boolean {
  return opener !== '<!--' && !/\stype\s*=\s*["']?text\/(?!javascript|css)/i.test(opener)
}

/**
 * What kind of template a source is, if any. A whole page with nothing but `{{ values }}` can be
 * repaired like any other; so can one that only holds templates for its own scripts. A page that
 * `isBuilt` has had its code run, so what is left in its listings is only quoted.
 */
export function classify(code: TemplateCode, isBuilt: boolean): 'values' | 'logic' | undefined {
  const {source, masked, spans, languages} = code
  if (languages.length > 0) return 'logic'
  if (spans.length === 0) return undefined
  // It may be an include, whose tags are opened or closed in another file.
  const isPart = !hasSkeleton(masked) || !/<\/(?:body|html)\s*>/i.test(masked)
  const hidden = new Stretches(masked, 'script|style|xmp|noembed|noframes|iframe')
  const quoted = isBuilt ? new Stretches(masked, 'pre|code|samp|kbd|textarea') : undefined
  const isCode = ({start, end}: CodeSpan): boolean => {
    const opener = hidden.around(start)
    if (opener === undefined) return quoted?.around(start) === undefined
    const text = source.slice(start, end)
    return (
      isProgram(opener) && (serverCode.test(text) || (isPart && /^\{\{ [^;]*\s\}\}$/.test(text)))
    )
  }
  const inUse = spans.filter(isCode)
  if (inUse.length === 0) return undefined
  return isPart || inUse.some(({isLogic}) => isLogic) ? 'logic' : 'values'
}
