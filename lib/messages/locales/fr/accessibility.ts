import type {accessibilityRules} from '../../catalogue/accessibility.js'

/** Model-translated. */
export const accessibilityTexts: Partial<Record<keyof typeof accessibilityRules, string>> = {
  'missing-text-alternative':
    '`<{tag}>` n’a pas d’alternative textuelle ; décrivez-le dans `{expected}` (WCAG 1.1.1)',
  'placeholder-alt-text':
    'Le texte `{actual}` ne décrit pas l’image ; dites ce qu’elle montre, ou utilisez `alt=""` si elle est décorative (WCAG 1.1.1)',
  'missing-captions':
    'La vidéo n’a pas de sous-titres ; ajoutez un `<track kind="captions">` (WCAG 1.2.2)',
  'skipped-heading-level':
    'Un titre de niveau {actual} suit un titre de niveau {previous} ; utilisez le niveau {expected} (WCAG 1.3.1)',
  'missing-table-headers':
    'Le tableau n’a pas de cellules d’en-tête ; utilisez `<th>`, ou `role="presentation"` s’il sert à la mise en page (WCAG 1.3.1)',
  'broken-id-reference':
    '`{attribute}` désigne l’identifiant `{actual}`, qu’aucun élément ne porte ; corrigez l’un des deux (WCAG 1.3.1)',
  'autoplaying-sound':
    '`<{tag}>` joue un son d’office, sans moyen de l’arrêter ; ajoutez `controls` ou `muted` (WCAG 1.4.2)',
  'low-contrast':
    '{color} sur {background} a un contraste de {actual}:1 ; choisissez des couleurs d’au moins {expected}:1 (WCAG {criterion})',
  'zoom-disabled': '`{actual}` empêche d’agrandir le texte ; supprimez-le (WCAG 1.4.4)',
  'mouse-only-handler':
    '`{attribute}` sur `<{tag}>` ne fonctionne qu’à la souris ; utilisez un `<button>`, ou ajoutez `{expected}` (WCAG 2.1.1)',
  'server-side-image-map':
    'Une image réactive côté serveur ne fonctionne qu’à la souris ; utilisez `usemap` et `<area>` (WCAG 2.1.1)',
  'timed-refresh':
    'La page se recharge ou redirige après {actual} secondes ; redirigez aussitôt, ou proposez un lien (WCAG 2.2.1)',
  'moving-content':
    '`<{tag}>` bouge ou clignote sans pause possible ; immobilisez-le, ou ajoutez des commandes (WCAG 2.2.2)',
  'untitled-page': 'La page n’a pas de titre ; indiquez son sujet dans `<title>` (WCAG 2.4.2)',
  'positive-tabindex':
    '`tabindex="{actual}"` sort l’élément de l’ordre de lecture ; utilisez 0, et ordonnez la source (WCAG 2.4.3)',
  'unnamed-link':
    'Le lien n’a pas de nom ; donnez-lui un texte, une image avec `alt`, ou `aria-label` (WCAG 2.4.4)',
  'unnamed-heading': 'Le titre n’a pas de texte ; donnez-lui-en un, ou supprimez-le (WCAG 2.4.6)',
  'vague-link-text':
    'Le texte du lien, `{actual}`, ne dit pas où il mène ; nommez la destination (WCAG 2.4.9)',
  'missing-language':
    'La page n’indique pas sa langue ; mettez un code tel que `lang="fr"` sur `<html>` (WCAG 3.1.1)',
  'unannounced-new-window':
    'Le lien ouvre une nouvelle fenêtre ; dites-le dans son texte, ou supprimez `target` (WCAG 3.2.5)',
  'unlabelled-control':
    '`<{tag}>` n’a pas d’étiquette ; associez-lui un `<label>`, ou ajoutez `aria-label` (WCAG 4.1.2)',
  'unnamed-button': 'Le bouton n’a pas de nom ; donnez-lui un texte ou `aria-label` (WCAG 4.1.2)',
  'untitled-frame': '`<{tag}>` n’a pas de nom ; dites ce qu’il contient dans `title` (WCAG 4.1.2)',
  'invalid-role':
    'ARIA n’a pas de rôle `{actual}` utilisable dans une page ; corrigez-le ou supprimez-le (WCAG 4.1.2)',
  'unknown-aria-attribute':
    'ARIA n’a pas d’attribut `{attribute}` ; corrigez-le ou supprimez-le (WCAG 4.1.2)',
  'invalid-aria-value':
    'Valeur `{actual}` inattendue pour `{attribute}` ; utilisez par exemple : {expected} (WCAG 4.1.2)',
  'missing-aria-state': 'Le rôle `{role}` exige un état ; ajoutez `{expected}` (WCAG 4.1.2)',
  'hidden-but-focusable':
    '`<{tag}>` reçoit le focus, mais `aria-hidden` le cache aux lecteurs d’écran ; ajoutez `tabindex="-1"` ou `inert` (WCAG 4.1.2)'
}
