import type {repairRules} from '../../catalogue/repair.js'

/** Model-translated. */
export const repairTexts: Partial<Record<keyof typeof repairRules, string>> = {
  'content-dropped':
    'L’analyseur a écarté le contenu qui commence ici, comme les navigateurs ; `rehypeTidyParse` le conserve',
  'body-ends-early': '`{actual}` inattendu alors que `<{tag}>` est encore ouvert',
  'url-repaired': 'URL `{actual}` mal formée dans `{attribute}` ; elle devient `{expected}`',
  'empty-element-removed': 'Le `<{tag}>` vide est supprimé',
  'empty-element-kept': 'Le `<{tag}>` vide reste, car le supprimer pourrait changer l’apparence',
  'elements-merged': '`<{tag}>` est fusionné avec le `<{tag}>` qui l’entoure',
  'end-tag-coerced': 'La balise ouvrante `<{tag}>` est lue comme la balise fermante `</{tag}>`',
  'content-enclosed': 'Le contenu isolé est placé dans `<{tag}>`',
  'element-replaced': '`<{tag}>` est remplacé par `<{expected}>`',
  'style-moved': '`<style>` est déplacé dans l’en-tête',
  'comment-repaired': 'L’ancien HTML n’autorise pas `--` dans un commentaire ; il devient `==`',
  'attribute-removed': 'L’attribut `{attribute}` est supprimé de `<{tag}>`',
  'attribute-changed': 'La valeur de `{attribute}` devient `{expected}`',
  'alt-text-added': 'Attribut `alt` manquant sur `<img>` ; il vaut désormais `{expected}`',
  'anchor-name-replaced': 'L’ancre `{actual}` a désormais un `id` à la place de son `name`'
}
