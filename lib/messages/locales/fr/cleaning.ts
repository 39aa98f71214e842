import type {cleaningRules} from '../../catalogue/cleaning.js'

/** Model-translated. */
export const cleaningTexts: Partial<Record<keyof typeof cleaningRules, string>> = {
  'namespaced-element-unwrapped': 'La balise `<{tag}>` est supprimée ; son contenu reste',
  'namespaced-element-removed': '`<{tag}>` est supprimé avec son contenu',
  'namespaced-attribute-removed': 'L’attribut `{attribute}` est retiré de `<{tag}>`',
  'disallowed-element-unwrapped': '`<{tag}>` n’est pas autorisé ; son contenu reste',
  'disallowed-element-removed': '`<{tag}>` n’est pas autorisé ; il est supprimé avec son contenu',
  'disallowed-element-renamed': '`<{tag}>` n’est pas autorisé ; il devient `<{expected}>`',
  'hidden-element-removed':
    '`<{tag}>` est masqué par un balisage non autorisé ; il est supprimé avec son contenu, qui deviendrait visible',
  'disallowed-attribute': 'L’attribut `{attribute}` n’est pas autorisé sur `<{tag}>`',
  'disallowed-url': 'Le protocole de l’URL `{actual}` dans `{attribute}` n’est pas autorisé',
  'disallowed-class': 'La classe `{actual}` n’est pas autorisée',
  'disallowed-style': 'Le style `{actual}` n’est pas autorisé',
  'disallowed-code': 'Le code `{actual}` n’est pas autorisé ; il est supprimé',
  'required-attribute-set': '`<{tag}>` n’est autorisé qu’avec `{name}`, qui est désormais défini',
  'id-prefixed':
    '`{actual}` dans `{attribute}` devient `{expected}`, pour ne masquer aucune variable globale',
  'text-normalized': 'Le texte est modifié comme le demande `{option}`',
  'presentational-element': '`<{tag}>` est remplacé par du CSS',
  'presentational-attribute': 'L’attribut `{attribute}` de `<{tag}>` est remplacé par du CSS',
  'presentational-ignored':
    'L’attribut `{attribute}` de `<{tag}>` est sans effet dans les navigateurs ; il est supprimé',
  'presentational-ignored-element':
    '`<{tag}>` est sans effet dans les navigateurs ; il est supprimé',
  'presentational-kept':
    '`{actual}` est laissé tel quel, car sans lui le sélecteur `{selector}` s’appliquerait autrement',
  'presentational-needs-sheet':
    '`{actual}` est laissé tel quel, car un attribut `style` ne peut pas en faire autant ; utilisez la sortie `classes`',
  'font-size-doubt':
    'Sans la source, `size="{actual}"` était peut-être `size="+{actual}"` ; la valeur lue est {actual}',
  'prefix-removed': '`<{tag}>` est du HTML ou du MathML préfixé ; il devient `<{expected}>`',
  'disallowed-element-escaped': '`<{tag}>` n’est pas autorisé ; il est affiché comme du texte',
  'markup-read-as-text': '`{actual}` est pris pour du texte, et non pour du balisage',
  'unclosed-element-ended':
    '`<{tag}>` n’a pas de balise de fin ; il est fermé aussitôt, pour que la suite reste',
  'lazy-picture-loaded': 'L’image devait être chargée par un script ; son `src` devient `{actual}`',
  'color-removed':
    'La couleur `{actual}` de `<{tag}>` est supprimée : le texte serait illisible sans la couleur qui l’accompagnait',
  'presentational-restored':
    'La liste supprimerait le CSS de `<{tag}>` ; son balisage d’origine est donc rétabli',
  'presentational-beside-code':
    '`<{tag}>` reste tel quel, car du code peut lui donner un `style`, une classe ou des attributs dont le CSS dépendrait',
  'logical-emphasis': '`<{tag}>` devient `<{expected}>`'
}
