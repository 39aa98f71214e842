import type {officeRules} from '../../catalogue/office.js'

/** Model-translated. */
export const officeTexts: Record<keyof typeof officeRules, string> = {
  'office-markup-removed': '`{actual}` ne sert qu’au programme qui l’a écrit, et est supprimé',
  'office-formatting-rewritten':
    'La balise `<{tag}>` est supprimée ; son contenu et sa mise en relief restent',
  'office-attribute-removed': 'L’attribut `{attribute}` est retiré de `<{tag}>`',
  'office-spacer-removed': '`<{tag}>` ne sert qu’à espacer, et est supprimé',
  'office-style-mapped': 'Le style `{actual}` devient `<{expected}>`',
  'office-list-item': 'Ce paragraphe devient un élément de `<{expected}>`, sans marque saisie',
  'office-list-regrouped': 'Cet élément est déplacé dans la liste à laquelle il appartient',
  'office-header-row': 'Cette ligne est l’en-tête du tableau, et ses cellules deviennent `<th>`',
  'office-sheet-label-removed': 'Le repère `{actual}` du tableur est supprimé',
  'office-drawing-recovered':
    'Un dessin ou une équation que seul Office affiche devient {expected}',
  'office-local-picture':
    'L’image `{actual}` est un fichier sur l’ordinateur de l’auteur ; publiez-la et modifiez `src`',
  'office-link-unwrapped': 'Le lien mène désormais directement à `{expected}`',
  'office-bookmark-removed': 'Aucun lien ne mène au signet `{actual}`, qui est donc supprimé',
  'office-note-moved': 'La note `{actual}` est déplacée à la fin, sous `#{expected}`',
  'office-comment-dropped': 'Le commentaire `{actual}` est supprimé, comme le demande `comments`',
  'office-change-applied': 'Le texte révisé `{actual}` reste, comme le demande `trackedChanges`',
  'office-change-dropped':
    'Le texte révisé `{actual}` est supprimé, comme le demande `trackedChanges`',
  'office-symbol-replaced': '`{actual}` dans une police de symboles devient `{expected}`',
  'office-symbol-unknown':
    'Aucun caractère Unicode n’est connu pour `{actual}` dans la police {font}, qui est donc conservée',
  'office-look':
    'L’aspect `{look}` donne `<{expected}>` pour {count} paragraphes sur {total}, comme `{actual}`',
  'office-look-unused': '`looks` nomme `{look}`, mais aucun paragraphe n’a cet aspect',
  'office-heading-inferred': 'Ce paragraphe se détache comme un titre, et devient `<{expected}>`',
  'office-heading-demoted':
    '`<{tag}>` contient du texte courant, du code, une image ou un sous-titre, et n’est plus un titre',
  'office-heading-level': '`<{tag}>` devient `<{expected}>`, pour ne sauter aucun niveau',
  'office-number-kept':
    'Une liste ne pourrait pas afficher le numéro `{actual}`, qui reste donc du texte',
  'office-layout-removed': '`<{tag}>` ne sert qu’à la mise en page ; son contenu reste',
  'office-drop-cap-joined': 'La lettrine `{actual}` rejoint le début de son paragraphe',
  'office-running-text-removed': 'L’en-tête ou le pied de page `{actual}` est supprimé',
  'office-print-number-removed': 'Le numéro de page ou de ligne `{actual}` est supprimé',
  'office-code-inferred': 'Ce texte à chasse fixe devient `<{expected}>`',
  'office-contents-inferred':
    'Ces lignes sont une table des matières, et deviennent une liste de liens',
  'office-item-continued': '`<{tag}>` prolonge l’élément de liste qui précède, et y est déplacé',
  'office-caption-inferred': 'Ce paragraphe est une légende, et devient `<{expected}>`',
  'office-header-column':
    'La première colonne est l’en-tête des lignes, et ses cellules deviennent `<th>`',
  'office-capitals-written': '`{actual}` était affiché en capitales, et s’écrit désormais ainsi',
  'office-alt-notice-removed':
    'La mention `{actual}` ne décrit pas l’image, et est retirée de `alt`',
  'office-sentence-joined': 'Cette ligne poursuit la phrase qui précède, et la rejoint',
  'plain-punctuation':
    'Les caractères typographiques sont remplacés par des caractères simples, comme le demande `{option}`'
}
