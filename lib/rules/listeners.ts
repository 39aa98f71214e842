import {infoOf, type Info} from '../standard/attributes.js'
import {nameSet} from '../standard/elements.js'
import {knownElements} from '../standard/known-elements.js'
import {onceByName} from '../standard/name-tables.js'
import type {Check, ElementKind, Inherited} from './check.js'

// The look-up tables of the engine, derived from what each check says that it listens to.

export interface Listener {
  /** One of the listeners of a `Check`. The list that it is in tells which. */
  run: (...parameters: unknown[]) => void
  evenIfDynamic: boolean
  skips: Inherited<boolean> | undefined
  facts: unknown
}

export interface AttributeListeners {
  property: string
  info: Info
  attributeInPlace: Listener[]
  attribute: Listener[]
}

export interface TagListeners {
  kind: ElementKind
  element: Listener[]
  startTag: Listener[]
  exit: Listener[]
  /** By hast's name for an attribute. `false` if no check listens to it. */
  ofProperty: (property: string) => AttributeListeners | false
}

export interface Listeners {
  ofTag: (tagName: string, isForeign: boolean) => TagListeners
  text: Listener[]
  node: Listener[]
  end: Listener[]
}

type AnyCheck = Check<string, unknown, never>
type Event =
  'element' | 'attributeInPlace' | 'startTag' | 'attribute' | 'text' | 'node' | 'exit' | 'end'

export function listenersOf(checks: readonly AnyCheck[]): Listeners {
  const tagsOf = new Map(
    checks.map((one) => [one, typeof one.tags === 'string' ? nameSet(one.tags) : new Set(one.tags)])
  )
  const namedTags = new Set([...tagsOf.values()].flatMap((tags) => [...tags]))

  function describe(tagName: string, kind: ElementKind): TagListeners {
    const own = checks.filter(
      (one) =>
        (one.kinds ?? ['html']).includes(kind) && (!one.tags || tagsOf.get(one)?.has(tagName))
    )
    const ofAttributes = own.filter(({attributes}) => attributes)
    return {
      kind,
      element: listening(own, 'element'),
      startTag: listening(own, 'startTag'),
      exit: listening(own, 'exit'),
      ofProperty: onceByName((property) =>
        describeAttribute(ofAttributes, property, kind === 'html' ? tagName : '*')
      )
    }
  }

  // Pages can make up any number of tags, so those that no check names share one table.
  const ofKind = (kind: ElementKind): ((tagName: string) => TagListeners) => {
    const unnamed = describe('*', kind)
    return onceByName((tagName) => (namedTags.has(tagName) ? describe(tagName, kind) : unnamed))
  }
  const [other, foreign] = [ofKind('other'), ofKind('foreign')]
  const html = onceByName((tagName) =>
    knownElements.has(tagName) ? describe(tagName, 'html') : other(tagName)
  )
  return {
    ofTag: (tagName, isForeign) => (isForeign ? foreign : html)(tagName),
    text: listening(checks, 'text'),
    node: listening(checks, 'node'),
    end: listening(checks, 'end')
  }
}

function describeAttribute(
  checks: readonly AnyCheck[],
  property: string,
  tagName: string
): AttributeListeners | false {
  const info = infoOf(property)
  const factsOf = ({attributes = ''}: AnyCheck): unknown =>
    typeof attributes === 'string'
      ? ` ${attributes} `.includes(` ${info.attribute} `)
      : attributes(info.attribute, tagName)
  const own = checks.filter(factsOf)
  return (
    own.length > 0 && {
      property,
      info,
      attributeInPlace: listening(own, 'attributeInPlace', factsOf),
      attribute: listening(own, 'attribute', factsOf)
    }
  )
}

function listening(
  checks: readonly AnyCheck[],
  event: Event,
  factsOf?: (check: AnyCheck) => unknown
): Listener[] {
  return checks
    .filter((one) => one[event])
    .map((one) => ({
      run: one[event] as Listener['run'],
      evenIfDynamic: one.evenIfDynamic ?? false,
      skips: one.skips,
      facts: factsOf?.(one)
    }))
}
