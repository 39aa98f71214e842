import type {outputRules} from '../../catalogue/output.js'

/** Model-translated. */
export const outputTexts: Partial<Record<keyof typeof outputRules, string>> = {
  'doctype-changed': 'Le doctype est désormais `{expected}`, ce qui peut changer le mode de rendu',
  'doctype-removed': 'Le doctype est supprimé ; les navigateurs utilisent donc le mode quirks',
  'charset-declared': 'La page déclare désormais l’encodage {expected}',
  'generator-added': 'Un élément `meta` qui nomme le générateur est ajouté',
  'outside-body-dropped': '`<{tag}>` est omis, car seul le corps est écrit',
  'unencodable-character':
    '{encoding} n’a pas de {actual}, et une référence de caractère est impossible ici ({context}) ; il est écrit `{expected}`',
  'ignored-range-respelled':
    'Cette plage ne reste pas telle quelle ; fermez chaque élément qu’elle ouvre, et écrivez-la dans la syntaxe et l’encodage de la sortie',
  'xml-element-replaced': 'XML n’a pas de texte brut ; `<{tag}>` devient donc `<pre>`',
  'xml-name-repaired': 'XML n’autorise pas le nom `{actual}` ; il devient `{expected}`',
  'xml-prefix-declared': 'Le préfixe `{prefix}` n’est pas déclaré ; il est lié à `{expected}`',
  'xml-character-replaced': 'XML n’autorise pas le caractère {actual} ; il est remplacé',
  'xml-comment-repaired': 'XML n’autorise pas `--` dans un commentaire ; une espace est intercalée',
  'template-not-xml':
    'Ce code de gabarit est conservé tel quel ; la sortie ne sera bien formée qu’après son exécution',
  'nesting-rewritten':
    'Aucun balisage ne peut exprimer cette imbrication ; elle est écrite comme un navigateur la relirait',
  'template-escaped':
    'Ce code de gabarit n’est pas du XML bien formé ; il est échappé comme du texte'
}
