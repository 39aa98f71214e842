import type {Element, Parents, Root, RootContent} from 'hast'
import {documentParts} from './document.js'
import {nameSet} from '../standard/elements.js'
import {onceByName} from '../standard/name-tables.js'
import {isBlank, textOf} from './nodes.js'
import {languageOf} from '../standard/scripts.js'
import {walk} from './walk.js'

// To hydrate, a framework renders its components again in the browser, and expects the page to have
// just the nodes that it would make. One added space makes it warn, or throw the markup away.

const frameworkIds = nameSet('__next __nuxt __layout __docusaurus ___gatsby svelte sapper q-app')
/** Pages without a framework have these too, so they count only where the script is in sight. */
const commonIds = nameSet('app root react-root react-app')
const kindsById = new Map<unknown, 'root' | 'guess'>([
  ...[...frameworkIds].map((id) => [id, 'root'] as const),
  ...[...commonIds].map((id) => [id, 'guess'] as const)
])
const rootProperties = nameSet(
  'dataReactroot dataReactid dataServerRendered dataVApp dataSvelteHydrate q:container ng-server-context ngh'
)
/** These stand anywhere below the root. */
const innerProperties = nameSet('dataSvelteH dataHk')
/** Vue and Svelte mark fragments so, Vue what it teleports, React its suspense boundaries, and Lit its templates. */
const markerComment = /^(?:\[|\$[?!]?|lit-part .*|teleport start anchor|\s?HTML_TAG_START\s?)$/
/** Svelte ends its part of the head so: `<!--a1b2c3--><meta …><!---->`. */
const headMarker = /^$|^ HEAD_svelte-\w+_END $/
/** Next's app router, Remix, React Router and TanStack Start hydrate the whole document. */
const wholePageScript =
  /\b(?:self\.__next_f|window\.__remixContext|window\.__reactRouterContext)\b|\$_TSR\b/

/** A quick test: a tree in which no node passes it has no hydrated roots. */
export function mayMarkHydration(node: RootContent): boolean {
  const {type} = node
  if (type === 'comment')
    return node.value === ' ' || markerComment.test(node.value) || headMarker.test(node.value)
  if (type !== 'element') return false
  if (node.tagName !== 'script') return kindOf(node) !== undefined
  const text = textOf(node)
  if (text.includes('$_TSR')) return true
  return text.includes('__') && (wholePageScript.test(text) || text.includes('__sveltekit_'))
}

/** The outermost elements whose content a script may hydrate. */
export function findHydratedRoots(tree: Root): Map<Element, Parents[]> {
  const {html, head, body} = documentParts(tree)
  // Astro renders other frameworks' components too, with their marks, but hydrates only its islands.
  const trustsMarks = !head?.children.some(isSignOfAstro)
  const roots = new Map<Element, Parents[]>()
  const guesses = new Set<Element>()
  let hasScripts = false

  function add(element: Parents | undefined, ancestors: readonly Parents[]): void {
    if (element?.type !== 'element' || roots.has(element)) return
    const depth = ancestors.indexOf(element)
    roots.set(element, ancestors.slice(0, depth === -1 ? undefined : depth))
  }

  /** A marker does not tell where its root is, so all of the body's child around it counts. */
  const addAround = (node: RootContent, ancestors: readonly Parents[]): void =>
    add(ancestors[body ? 3 : 1] ?? (node.type === 'element' ? node : html), ancestors)

  let open: Element | undefined
  walk(
    tree,
    (node, ancestors) => {
      if (node.type === 'comment' && !open && trustsMarks) {
        if (isMarker(node.value, ancestors)) addAround(node, ancestors)
        else if (ancestors.at(-1) === head && headMarker.test(node.value)) add(head, ancestors)
      }
      if (node.type !== 'element') return
      if (node.tagName === 'script' && languageOf(node) === 'javascript') {
        hasScripts = true
        const text = textOf(node)
        if (wholePageScript.test(text)) add(html, ancestors)
        else if (text.includes('__sveltekit_')) add(ancestors.at(-1), ancestors)
      }
      const kind = open || node.children.length === 0 ? undefined : kindOf(node)
      if (kind === 'inner' && trustsMarks) addAround(node, ancestors)
      else if (kind && kind !== 'inner') add((open = node), ancestors)
      if (kind === 'guess') guesses.add(node)
    },
    (node) => void (node === open && (open = undefined))
  )

  // The scripts for a part of a page may be in the rest of it.
  for (const [root, ancestors] of roots) {
    const isInner = ancestors.some((outer) => outer.type === 'element' && roots.has(outer))
    const isInert = !hasScripts && (html !== undefined || guesses.has(root))
    if (isInner || isInert || root.children.every(isBlank)) roots.delete(root)
  }
  return roots
}

function isSignOfAstro(node: RootContent): boolean {
  if (node.type !== 'element') return false
  const {name, content, src, href} = node.properties
  if (name === 'generator') return /^Astro v\d/.test(String(content))
  return String(src ?? href).includes('/_astro/')
}

const kindOfProperty = onceByName((property) =>
  rootProperties.has(property) ? 'root' : innerProperties.has(property) ? 'inner' : ''
)

function kindOf({tagName, properties}: Element): 'root' | 'guess' | 'inner' | undefined {
  if (tagName === 'astro-island' || tagName === 'is-land') return 'root'
  let guess: 'guess' | undefined
  for (const property in properties) {
    if (property === 'className' || property === 'href' || property === 'style') continue
    const kind = property === 'id' ? kindsById.get(properties[property]) : kindOfProperty(property)
    if (kind === 'guess') guess = kind
    else if (kind) return kind
  }
  return guess
}

/** React puts `<!-- -->` between two texts. Other tools write it too, to fill an empty element. */
function isMarker(comment: string, ancestors: readonly Parents[]): boolean {
  if (comment !== ' ') return markerComment.test(comment)
  const siblings: RootContent[] = ancestors.at(-1)?.children.slice(0, 20) ?? []
  return siblings.some(
    (node, index) =>
      node.type === 'comment' &&
      siblings[index - 1]?.type === 'text' &&
      siblings[index + 1]?.type === 'text' &&
      !siblings
        .slice(index - 1, index + 2)
        .some((text) => isBlank(text) && textOf(text).includes('\n'))
  )
}
