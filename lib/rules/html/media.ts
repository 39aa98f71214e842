import type {Element} from 'hast'
import {getAttribute, hasAttribute, keywordOf} from '../../standard/attributes.js'
import {isWildcard} from '../../tree/dynamic.js'
import {isElement} from '../../tree/nodes.js'
import {holdsPlaceholder} from '../../tree/template-marks.js'
import {check, onlyWhen, type Context} from '../check.js'
import {validatesStructure} from '../page.js'
import {reason} from '../texts.js'
import {hasWidthDescriptor, srcset, startsWithAuto} from '../values/images.js'
import {reportFlaw} from '../values/report.js'

/** The numbers that outline each shape. */
const outlines = new Map<string, {fits: (numbers: number[]) => boolean; example: string}>([
  [
    'rect',
    {
      fits: ([left = 0, top = 0, right = 0, bottom = 0, more]) =>
        more === undefined && left < right && top < bottom,
      example: '0,0,80,40'
    }
  ],
  [
    'circle',
    {fits: ([, , radius = -1, more]) => more === undefined && radius >= 0, example: '50,50,20'}
  ],
  ['poly', {fits: ({length}) => length >= 6 && length % 2 === 0, example: '0,0,80,0,40,60'}]
])

const sizesRules = {
  'attribute-conflict/widths-need': reason(
    'widths such as `640w` need `{detail}` too',
    'les largeurs telles que `640w` exigent aussi `{detail}`'
  ),
  'attribute-conflict/needs-widths': reason(
    'it needs a width such as `640w` for each picture in `{detail}`',
    'il exige une largeur telle que `640w` pour chaque image de `{detail}`'
  ),
  'attribute-conflict/auto-needs-lazy': reason(
    '`auto` needs `loading="lazy"` on the `<img>`',
    '`auto` exige `loading="lazy"` sur le `<img>`'
  )
}

export const mediaChecks = onlyWhen(validatesStructure, [
  check({
    rules: sizesRules,
    tags: 'img link',
    startTag(element, context) {
      if (element.tagName === 'link') return checkSizes(element, 'image', false, context)
      const {srcSet, sizes, controls, alt} = element.properties
      if (srcSet !== undefined) checkSizes(element, '', isLazy(element), context)
      else if (sizes !== undefined && !(keywordOf(element, 'sizes') === 'auto' && isLazy(element)))
        context.report('attribute-conflict/needs', element, {
          attribute: 'sizes',
          detail: '`srcset`'
        })
      if (controls && alt === '')
        context.report('attribute-conflict/excludes', element, {
          attribute: 'controls',
          detail: '`alt=""`'
        })
    }
  }),

  check({
    rules: {
      ...sizesRules,
      'invalid-content/always-chosen': reason(
        'is always chosen, so the pictures after it never are; give it a `media` or a `type`',
        'est toujours choisi, donc jamais les images suivantes ; donnez-lui un `media` ou un `type`'
      )
    },
    tags: 'picture',
    element({children}, visit) {
      if (children.some(isWildcard)) return
      const image = children.find((node) => isElement(node, 'img'))
      const last = children.findLastIndex((node) => isElement(node) && hasAttribute(node, 'srcset'))
      for (const [index, source] of children.entries()) {
        if (!isElement(source, 'source')) continue
        checkSizes(source, '', !image || isLazy(image), visit)
        const isAlwaysChosen =
          !hasAttribute(source, 'type') && /^(?:all)?$/.test(keywordOf(source, 'media'))
        if (isAlwaysChosen && index < last) visit.report('invalid-content/always-chosen', source)
      }
    }
  }),

  // Captions and subtitles compete for one default, and each other kind but metadata has its own.
  check({
    rules: {
      'attribute-conflict/one-default': reason(
        'an earlier track of this kind has it already',
        'une piste précédente de ce genre le porte déjà'
      )
    },
    tags: 'audio video',
    element({children}, {report}) {
      const kinds = new Set<string>()
      for (const track of children) {
        if (!isElement(track, 'track') || isWildcard(track) || !hasAttribute(track, 'default'))
          continue
        const kind = keywordOf(track, 'kind').replace(/^(?:captions)?$/, 'subtitles')
        if (kinds.has(kind) && kind !== 'metadata')
          report('attribute-conflict/one-default', track, {attribute: 'default'})
        kinds.add(kind)
      }
    }
  }),

  check({
    tags: 'area',
    attributes: 'coords',
    attribute(area, context, {name, text}) {
      const outline = outlines.get(keywordOf(area, 'shape') || 'rect')
      const numbers = text.split(',').map(Number)
      if (outline && (!outline.fits(numbers) || numbers.some(Number.isNaN)))
        reportFlaw(context, area, name, text, {expected: 'such-as', detail: outline.example})
    }
  }),

  check({
    tags: 'map',
    startTag(map, context) {
      const [id, name] = [getAttribute(map, 'id'), getAttribute(map, 'name')]
      if (id && name && id !== name)
        reportFlaw(context, map, 'id', id, {expected: 'same-as', detail: 'name'})
    }
  })
])

/** Widths in a set of pictures and sizes for them need each other. A lazy picture finds its own size. */
function checkSizes(
  element: Element,
  prefix: string,
  isLazy: boolean,
  {report}: Context<keyof typeof sizesRules>
): void {
  const [setName, attribute] = [`${prefix}srcset`, `${prefix}sizes`]
  const set = getAttribute(element, setName)
  if (set === undefined || holdsPlaceholder(set) || srcset(set)) return
  const sizes = getAttribute(element, attribute)
  if (sizes === undefined) {
    if (hasWidthDescriptor(set) && !isLazy)
      report('attribute-conflict/widths-need', element, {attribute: setName, detail: attribute})
  } else if (!hasWidthDescriptor(set)) {
    report('attribute-conflict/needs-widths', element, {attribute, detail: setName})
  } else if (startsWithAuto(sizes) && !isLazy) {
    report('attribute-conflict/auto-needs-lazy', element, {attribute})
  }
}

function isLazy(image: Element): boolean {
  return keywordOf(image, 'loading') === 'lazy'
}
