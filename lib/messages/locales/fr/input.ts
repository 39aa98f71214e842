import type {inputRules} from '../../catalogue/input.js'

/** Model-translated. */
export const inputTexts: Partial<Record<keyof typeof inputRules, string>> = {
  'binary-input': 'L’entrée n’est ni du HTML ni du XML ({actual} ; {advice})',
  'input-too-large':
    'L’entrée a une taille de {actual}, au-delà de la limite de {limit} ; augmentez `maxSize` pour la lire',
  'nesting-too-deep':
    'Les éléments sont imbriqués sur plus de {limit} niveaux ; augmentez `maxDepth` pour lire cette entrée',
  'too-many-nodes':
    'L’entrée produit plus de {limit} nœuds ; augmentez `maxNodes` si la mémoire le permet',
  'undecodable-bytes':
    'Certains octets ne sont pas valides en {encoding} et sont devenus U+FFFD ; indiquez le bon encodage avec `inputEncoding`',
  'encoding-mismatch':
    'L’entrée est annoncée en {actual}, mais ses octets sont lus en {expected} ; utilisez `inputEncoding` si c’est une erreur',
  'encoding-guessed':
    'L’entrée n’est pas en UTF-8 et ne déclare aucun encodage, elle est donc lue en {encoding} ; utilisez `inputEncoding` si c’est une erreur',
  'missing-end-tag': 'Balise fermante `</{tag}>` manquante',
  'stray-end-tag': 'Balise fermante `</{tag}>` inattendue, sans élément ouvert à fermer',
  'stray-end-tag/paragraph':
    'Balise fermante `</{tag}>` inattendue ; un paragraphe ne peut pas contenir `<{block}>`, qui l’a déjà terminé',
  'misnested-end-tag':
    'Balise fermante `</{tag}>` mal imbriquée ; fermez les éléments dans l’ordre inverse de leur ouverture',
  'stray-start-tag': 'Balise ouvrante `<{tag}>` inattendue, qui ne peut pas ouvrir d’élément ici',
  'self-closed-element':
    'La barre oblique de `<{tag}/>` ne ferme pas l’élément en HTML ; écrivez `<{tag}></{tag}>`',
  'image-tag':
    'HTML n’a pas de `<image>` ; la balise est lue comme `<img>`, comme dans les navigateurs',
  'moved-out-of-table':
    '`{actual}` se trouve dans un tableau mais hors de ses cellules ; ce contenu est déplacé avant le tableau',
  'content-after-body': 'Contenu inattendu après la fin du corps ; il est déplacé dans le corps',
  'content-in-frameset':
    'Contenu inattendu à côté des cadres, que les navigateurs n’affichent pas ; il est conservé dans `<noframes>`',
  'misplaced-head-content':
    '`<{tag}>` inattendu après la fin de l’en-tête ; il est déplacé dans l’en-tête',
  'repeated-attribute':
    'Attribut `{name}` répété sur `<{tag}>` ; les navigateurs utilisent le premier',
  'malformed-attribute':
    'Attribut mal formé près de `{actual}` ; vérifiez ses guillemets, son `=` et les espaces qui l’entourent',
  'malformed-tag':
    'Balise mal formée près de `{actual}` ; écrivez `&lt;` pour un `<` qui est du texte',
  'unfinished-tag':
    'L’entrée se termine dans cette balise, sans doute faute d’un guillemet ou d’un `>` ; la suite est conservée en commentaire',
  'malformed-comment':
    'Commentaire mal formé près de `{actual}` ; attendu : `<!--`, du texte, puis `-->`',
  'conditional-section':
    'Seuls Outlook et Internet Explorer connaissent `{actual}` ; les navigateurs le lisent comme un commentaire',
  'malformed-doctype': 'Doctype mal formé ; attendu : `<!DOCTYPE html>`',
  'misplaced-doctype':
    'Doctype inattendu après le début de la page ; les navigateurs l’ignorent, et il est supprimé',
  'unknown-character-reference':
    'Référence de caractère `{actual}` inconnue ; écrivez `&amp;` pour un `&` qui est du texte',
  'unterminated-character-reference': '`;` manquant après la référence de caractère `{actual}`',
  'invalid-character-reference':
    'La référence `{actual}` ne désigne aucun caractère permis dans une page',
  'invalid-character': 'Caractère de contrôle {actual} inattendu',
  'template-unbalanced':
    'Les balises ne sont pas équilibrées autour de ce code de gabarit ; le balisage est laissé tel quel',
  'template-unclosed':
    '`{expected}` manquant après `{actual}` ; ce passage n’est pas lu comme du code',
  'markup-left-as-written':
    'Ce balisage ne peut pas être mis en forme sans déplacer ou ajouter des balises ; il est laissé tel quel',
  'xml-bare-character': '`{actual}` n’est pas échappé en XML ; il est écrit `{expected}`',
  'xml-html-entity': 'XML n’a pas d’entité `{actual}` ; elle est remplacée par son caractère',
  'xml-attribute-repaired':
    'L’attribut `{name}` n’a pas de valeur entre guillemets, ce qu’exige XML ; il en reçoit une',
  'xml-several-roots': 'XML exige un seul élément racine ; le contenu est placé dans `<{tag}>`',
  'markdown-nesting-changed':
    'Du HTML brut chevauche le `<{tag}>` que Markdown crée ici ; ils sont imbriqués comme le ferait un navigateur',
  'option-for-other-plugin': '`rehypeTidy` n’agit que sur l’arbre ; passez `{actual}` à `{plugin}`',
  'option-for-command':
    '`{actual}` est sans effet ici ; seuls la commande et les modules pour générateurs de sites le prennent'
}
