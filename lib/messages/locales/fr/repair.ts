import type {repairRules} from '../../catalogue/repair.js'

/** Model-translated. */
export const repairTexts: Partial<Record<keyof typeof repairRules, string>> = {
  'missing-doctype':
    'Doctype manquant ; ajouter `<!DOCTYPE html>` fait passer le rendu du mode quirks au mode standard',
  'missing-doctype-in-quirks':
    'Doctype manquant ; un tableau dans un paragraphe exige le mode quirks, donc celui à ajouter est celui de HTML 4.01 Transitional',
  'old-doctype':
    'Le doctype est celui d’un ancien HTML ; le balisage alors valide n’est donc pas signalé comme obsolète',
  'missing-title': 'Titre manquant ; placez dans l’en-tête un `<title>` contenant du texte',
  'repeated-element': 'Une page ne peut avoir qu’un seul `<{tag}>`',
  'content-dropped':
    'L’analyseur a écarté le contenu qui commence ici, comme les navigateurs ; `rehypeTidyParse` le conserve',
  'body-ends-early': '`{actual}` inattendu alors que `<{tag}>` est encore ouvert',
  'element-reopened': 'Un `<{tag}>` précédent n’a pas été fermé ; il est donc rouvert ici',
  'ignored-script-content':
    'Un script doté de `src` n’exécute pas son contenu ; manque-t-il un `</script>` ?',
  'unknown-element':
    'Élément `<{tag}>` inconnu ; le nom d’un élément personnalisé doit contenir un trait d’union',
  'misspelled-element': 'Élément `<{tag}>` inconnu ; vouliez-vous dire `<{expected}>` ?',
  'obsolete-element': 'Élément `<{tag}>` obsolète ; utilisez plutôt {expected}',
  'discontinued-element': 'Élément `<{tag}>` obsolète, que rien ne remplace en HTML',
  'misplaced-element': '`<{tag}>` n’est pas autorisé dans `<{parent}>`',
  'mdx-paragraph':
    'MDX entoure `<{tag}>` d’un paragraphe, car du texte le touche ; séparez-les par une ligne vide',
  'missing-parent': '`<{tag}>` inattendu hors de `<{expected}>`',
  'misplaced-text': 'Texte inattendu directement dans `<{tag}>` ; placez-le dans `<{expected}>`',
  'empty-link': 'Le lien n’a pas de contenu ; il n’y a peut-être rien sur quoi cliquer',
  'empty-heading': 'Le titre `<{tag}>` n’a pas de contenu',
  'unknown-attribute':
    'Attribut `{attribute}` inconnu sur `<{tag}>` ; faites commencer vos propres noms par `data-`',
  'misspelled-attribute':
    'Attribut `{attribute}` inconnu sur `<{tag}>` ; vouliez-vous dire `{expected}` ?',
  'misplaced-attribute': 'L’attribut `{attribute}` n’est pas permis sur `<{tag}>`',
  'obsolete-attribute': 'Attribut `{attribute}` obsolète sur `<{tag}>`',
  'presentational-markup': 'Attribut `{attribute}` obsolète sur `<{tag}>` ; utilisez plutôt CSS',
  'newer-than-doctype':
    '`{actual}` est plus récent que le doctype de la page ; `<!DOCTYPE html>` l’autorise',
  'not-in-doctype': '`{actual}` n’existe pas dans la version de HTML que désigne le doctype',
  'missing-attribute': 'Attribut `{expected}` manquant sur `<{tag}>`',
  'invalid-keyword':
    'Valeur `{actual}` inattendue pour `{attribute}` ; valeurs possibles : {expected}',
  'invalid-attribute-value':
    'Valeur `{actual}` inattendue pour `{attribute}` ; attendu : une valeur telle que `{expected}`',
  'invalid-boolean-attribute':
    'Valeur `{actual}` inattendue pour `{attribute}`, actif dès qu’il est présent ; écrivez-le sans valeur ou omettez-le',
  'invalid-url': 'URL `{actual}` mal formée dans `{attribute}`',
  'url-repaired': 'URL `{actual}` mal formée dans `{attribute}` ; elle devient `{expected}`',
  'duplicate-id': 'L’identifiant `{actual}` est déjà utilisé ; donnez à chaque élément le sien',
  'duplicate-anchor':
    'L’ancre `{actual}` est déjà définie ; les liens n’atteignent que l’une des deux',
  'invalid-value': '`{actual}` inattendu dans `{attribute}` ; attendu : {expected}',
  'invalid-script-data': '`{actual}` inattendu dans le script `{type}` ; attendu : {expected}',
  'attribute-conflict': '`{attribute}` inattendu sur `<{tag}>` : {reason}',
  'invalid-content': '`<{tag}>` {reason}',
  'invalid-table': '`<{tag}>` {reason}',
  'wrong-reference': '`{attribute}` désigne `{actual}`, mais {reason}',
  'misused-aria': '{markup} inattendu : {reason}',
  'stray-item-property':
    '`itemprop` sur `<{tag}>` n’appartient à aucun item ; placez-le dans un élément doté de `itemscope`',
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
