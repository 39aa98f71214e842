import type {dataExpectations} from './expectations.js'
import type {Flaw as AnyFlaw} from './syntax.js'

// The JSON in a script. A flaw's `part` is the path to the value at fault, such as `prefetch[0].urls`.

type Flaw = AnyFlaw<keyof typeof dataExpectations>
type Shape = (value: unknown, path: string) => Flaw | undefined
type Fields = Record<string, unknown>

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

const anything: Shape = () => undefined

const text: Shape = (value, part) =>
  typeof value === 'string' && value !== '' ? undefined : {part, expected: 'json-string'}

function keyword(keywords: string): Shape {
  const words = keywords.split(' ')
  return (value, part) =>
    typeof value === 'string' && words.includes(value.toLowerCase())
      ? undefined
      : {part, expected: 'one-of', detail: words.join(', ')}
}

function listOf(item: Shape, least = 1): Shape {
  return (value, part) =>
    Array.isArray(value) && value.length >= least
      ? value.map((one, index) => item(one, `${part}[${index}]`)).find(Boolean)
      : {part, expected: 'json-array'}
}

/** An object, each of whose values has the shape that its key calls for. */
function objectOf(shapeFor: (key: string) => Shape): Shape {
  return (value, part) =>
    isObject(value)
      ? Object.entries(value)
          .map(([key, one]) => shapeFor(key)(one, part ? `${part}.${key}` : key))
          .find(Boolean)
      : {part, expected: 'json-object'}
}

function record(fields: Record<string, Shape>): Shape {
  const unknown: Shape = (_, part) => ({
    part,
    expected: 'one-of',
    detail: Object.keys(fields).join(', ')
  })
  return objectOf((key) => (Object.hasOwn(fields, key) && fields[key]) || unknown)
}

/** https://html.spec.whatwg.org/#import-map-authoring-requirements */
const specifierMap = objectOf((key) => (value, part) => {
  if (key === '') return {part, expected: 'json-key'}
  if (typeof value !== 'string') return {part, expected: 'json-string'}
  if (!/^(?:\.{0,2}\/|[a-z][a-z\d+.-]*:)/i.test(value)) return {part, expected: 'module-address'}
  return key.endsWith('/') && !value.endsWith('/') ? {part, expected: 'folder-address'} : undefined
})

const importMap = record({
  imports: specifierMap,
  scopes: objectOf(() => specifierMap),
  integrity: objectOf(() => text)
})

/** Past this, conditions in conditions are taken on trust, so that the stack cannot overflow. */
const longestPath = 500

const patterns: Shape = (value, part) =>
  Array.isArray(value) ? listOf(pattern)(value, part) : pattern(value, part)
const pattern: Shape = (value, part) => (isObject(value) ? undefined : text(value, part))

/** https://html.spec.whatwg.org/#speculation-rules-authoring-requirements */
const predicate: Shape = (value, part) => {
  if (part.length > longestPath) return undefined
  if (isObject(value) && Object.keys(value).filter((key) => key !== 'relative_to').length !== 1)
    return {part, expected: 'json-one-key', detail: 'and, or, not, href_matches, selector_matches'}
  return predicateFields(value, part)
}

const predicateFields: Shape = record({
  and: listOf(predicate),
  or: listOf(predicate),
  not: predicate,
  href_matches: patterns,
  selector_matches: (value, part) => (Array.isArray(value) ? listOf(text) : text)(value, part),
  relative_to: keyword('ruleset document')
})

const ruleFields = record({
  source: keyword('list document'),
  urls: listOf(text),
  where: predicate,
  eagerness: keyword('immediate eager moderate conservative'),
  relative_to: keyword('ruleset document'),
  referrer_policy: anything,
  requires: listOf(text, 0),
  tag: anything,
  target_hint: text,
  expects_no_vary_search: anything
})

const rule: Shape = (value, part) => {
  const flaw = ruleFields(value, part)
  if (flaw || !isObject(value)) return flaw
  const allowed = {list: ['urls'], document: ['where']}[String(value.source)] ?? ['urls', 'where']
  const given = ['urls', 'where'].filter((key) => key in value)
  return given.length === 1 && allowed.includes(given[0] ?? '')
    ? undefined
    : {part, expected: 'json-one-key', detail: allowed.join(', ')}
}

const ruleSetFields = record({
  prefetch: listOf(rule, 0),
  prerender: listOf(rule, 0),
  prerender_until_script: listOf(rule, 0),
  tag: anything
})

const speculationRules: Shape = (value, part) =>
  isObject(value) && Object.keys(value).every((key) => key === 'tag')
    ? {part, expected: 'json-some-key', detail: 'prefetch, prerender'}
    : ruleSetFields(value, part)

export function scriptDataFlaw(
  type: 'importmap' | 'speculationrules',
  json: string
): Flaw | undefined {
  let value: unknown
  try {
    value = JSON.parse(json)
  } catch {
    return {expected: 'json'}
  }
  return (type === 'importmap' ? importMap : speculationRules)(value, '')
}
