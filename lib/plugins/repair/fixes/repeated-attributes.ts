import {decodeHTMLAttribute} from 'entities/decode'
import {getAttribute, setAttribute} from '../../../standard/attributes.js'
import {writtenStartTag} from '../../../tree/source.js'
import {walk} from '../../../tree/walk.js'
import type {RepairSettings} from '../../../options/repair.js'
import type {RepairPage} from '../page.js'
import {joinStyles} from './merge.js'

/** Parsers keep the first of a repeated attribute. The source still has the others. */
export function resolveRepeatedAttributes({tree, source, settings, report}: RepairPage): void {
  if (!settings.joinClasses && !settings.joinStyles && settings.repeatedAttributes === 'keep-first')
    return
  walk(tree, (node, ancestors) => {
    if (node.type !== 'element' || node.data?.template) return
    const written = writtenStartTag(node, source)?.attributes ?? []
    if (written.length < 2) return
    const valuesByName = new Map<string, string[]>()
    for (const {name, value} of written) {
      const values = valuesByName.get(name.toLowerCase()) ?? []
      values.push(decodeHTMLAttribute(value))
      valuesByName.set(name.toLowerCase(), values)
    }
    for (const [attribute, values] of valuesByName) {
      const actual = values.length > 1 ? getAttribute(node, attribute) : undefined
      // What an earlier pass changed or removed stays so.
      if (actual === undefined || squeeze(actual) !== squeeze(values[0] ?? '')) continue
      const expected = resolve(attribute, values, settings)
      if (expected === undefined || expected === actual) continue
      report('attribute-changed', node, ancestors, {attribute, actual, expected})
      setAttribute(node, attribute, expected)
    }
  })
}

function squeeze(value: string): string {
  return value.replace(/\s+/g, '')
}

function resolve(
  attribute: string,
  values: string[],
  settings: RepairSettings
): string | undefined {
  if (attribute === 'class' && settings.joinClasses) return values.join(' ')
  if (attribute === 'style' && settings.joinStyles) return joinStyles(values)
  return settings.repeatedAttributes === 'keep-last' ? values.at(-1) : undefined
}
