import {hasAttribute, keywordOf} from '../../standard/attributes.js'
import {isWildcard} from '../../tree/dynamic.js'
import {isFromMarkdown} from '../../tree/generated.js'
import {isElement} from '../../tree/nodes.js'
import {check} from '../check.js'
import {warning} from '../texts.js'
import {
  advice,
  hasOwnName,
  isPicture,
  isPresentational,
  needsAlt,
  trimmedText
} from './semantics.js'

const placeholder =
  /^(?:(?:image|img|picture|pic|photo|graphic|untitled|dsc)[\s_-]*\d*|alt(?: text)?|spacer|placeholder|blank|bullet|todo|null|undefined|\S+\.(?:avif|bmp|gif|jpe?g|png|svg|tiff?|webp)|[\d.,]+ ?(?:bytes|[km]b))$/

export const alternativeRule = {
  'missing-text-alternative': warning(
    '`<{tag}>` has no text alternative; describe it in `{expected}` (WCAG 1.1.1)',
    '`<{tag}>` n’a pas d’alternative textuelle ; décrivez-le dans `{expected}` (WCAG 1.1.1)',
    'IMG_MISSING_ALT',
    'IMG_BUTTON_MISSING_ALT',
    'AREA_MISSING_ALT',
    'OBJECT_MISSING_ALT',
    'APPLET_MISSING_ALT'
  )
}

export const mediaAdvice = [
  check({
    ...advice,
    rules: {
      ...alternativeRule,
      'placeholder-alt-text': warning(
        'The text `{actual}` does not describe the picture; say what it shows, or use `alt=""` for decoration (WCAG 1.1.1)',
        'Le texte `{actual}` ne décrit pas l’image ; dites ce qu’elle montre, ou utilisez `alt=""` si elle est décorative (WCAG 1.1.1)',
        'IMG_ALT_SUSPICIOUS_FILENAME',
        'IMG_ALT_SUSPICIOUS_FILE_SIZE',
        'IMG_ALT_SUSPICIOUS_PLACEHOLDER'
      )
    },
    tags: 'area img input',
    element(element, {page, report}) {
      if (!isPicture(element)) return
      const actual = trimmedText(element, 'alt')
      // Markdown has no way to leave `alt` out, so `![](…)` is one that was not filled in.
      const isDecoration =
        element.tagName === 'img' &&
        hasAttribute(element, 'alt') &&
        !isFromMarkdown(element, page.source)
      if (placeholder.test(actual.toLowerCase()))
        report('placeholder-alt-text', element, {attribute: 'alt', actual})
      else if (!actual && !isDecoration && needsAlt(element))
        report('missing-text-alternative', element, {expected: 'alt'})
    }
  }),

  check({
    ...advice,
    rules: {
      'server-side-image-map': warning(
        'A server-side image map works only with a mouse; use `usemap` and `<area>` (WCAG 2.1.1)',
        'Une image réactive côté serveur ne fonctionne qu’à la souris ; utilisez `usemap` et `<area>` (WCAG 2.1.1)',
        'IMG_MAP_SERVER_REQUIRES_TEXT_LINKS',
        'IMAGE_MAP_SERVER_SIDE_REQUIRES_CONVERSION'
      )
    },
    tags: 'img',
    startTag(image, {report}) {
      if (hasAttribute(image, 'ismap') && !hasAttribute(image, 'usemap'))
        report('server-side-image-map', image, {attribute: 'ismap'})
    }
  }),

  check({
    ...advice,
    rules: {
      'untitled-frame': warning(
        '`<{tag}>` has no name; say what it holds in `title` (WCAG 4.1.2)',
        '`<{tag}>` n’a pas de nom ; dites ce qu’il contient dans `title` (WCAG 4.1.2)',
        'FRAME_MISSING_TITLE',
        'FRAME_TITLE_INVALID_NULL',
        'FRAME_TITLE_INVALID_SPACES'
      )
    },
    tags: 'frame iframe',
    startTag(frame, {report}) {
      if (!hasOwnName(frame) && !isPresentational(frame)) report('untitled-frame', frame)
    }
  }),

  check({
    ...advice,
    rules: {
      'autoplaying-sound': warning(
        '`<{tag}>` plays sound unasked and cannot be stopped; add `controls` or `muted` (WCAG 1.4.2)',
        '`<{tag}>` joue un son d’office, sans moyen de l’arrêter ; ajoutez `controls` ou `muted` (WCAG 1.4.2)'
      ),
      'moving-content': warning(
        '`<{tag}>` moves or blinks and cannot be paused; keep it still, or give it controls (WCAG 2.2.2)',
        '`<{tag}>` bouge ou clignote sans pause possible ; immobilisez-le, ou ajoutez des commandes (WCAG 2.2.2)',
        'REMOVE_BLINK_MARQUEE'
      )
    },
    tags: 'audio bgsound blink marquee video',
    startTag(element, {report}) {
      const {tagName} = element
      if (tagName === 'blink' || tagName === 'marquee') return report('moving-content', element)
      if (
        tagName !== 'bgsound' &&
        (!hasAttribute(element, 'autoplay') || hasAttribute(element, 'controls'))
      )
        return
      if (!hasAttribute(element, 'muted')) report('autoplaying-sound', element)
      else if (tagName === 'video' && hasAttribute(element, 'loop'))
        report('moving-content', element)
    }
  }),

  check({
    ...advice,
    rules: {
      'missing-captions': warning(
        'The video has no captions; add a `<track kind="captions">` (WCAG 1.2.2)',
        'La vidéo n’a pas de sous-titres ; ajoutez un `<track kind="captions">` (WCAG 1.2.2)',
        'MULTIMEDIA_REQUIRES_TEXT'
      )
    },
    tags: 'video',
    element(video, {report}) {
      const mayBeCaptioned = video.children.some(
        (child) =>
          isWildcard(child) ||
          (isElement(child, 'track') && /^(?:captions|subtitles|)$/.test(keywordOf(child, 'kind')))
      )
      if (!mayBeCaptioned && !hasAttribute(video, 'muted')) report('missing-captions', video)
    }
  })
]
