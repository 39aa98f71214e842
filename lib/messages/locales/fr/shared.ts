import type {sharedRules, pageRules} from '../../catalogue/shared.js'

/** Model-translated. */
export const sharedTexts: Partial<Record<keyof (typeof sharedRules & typeof pageRules), string>> = {
  'style-left-as-text':
    'Un objet de style ne peut pas contenir `!important` ; ce `style` reste une chaîne, que React refuse ; utilisez une classe',
  'style-sheet-unread':
    'La feuille de style `{actual}` n’a pas été lue, les espaces sont donc modifiés avec prudence ; fournissez `readStyleSheet`, ou lancez la commande sur le dossier du site',
  'style-sheet-refused':
    'La feuille de style `{actual}` n’a pas été lue, les espaces sont donc modifiés avec prudence : {cause}',
  'style-sheet-too-large':
    'La feuille de style `{actual}` dépasse {limit} caractères et n’a pas été lue, les espaces sont donc modifiés avec prudence ; scindez-la',
  'style-sheet-cycle':
    'La feuille de style `{actual}` s’importe elle-même ; comme dans les navigateurs, cet `@import` est ignoré',
  'more-messages': '{count} autres messages `{rule}` ne sont pas affichés ; voir `messageLimit`',
  'hydrated-markup-kept':
    'Un script hydrate `{actual}`, son contenu reste donc tel quel (éléments concernés : {count}) ; `formatHydrated` le formate quand même',
  'script-reads-whitespace':
    'Un script lit `{actual}`, aucun nœud de texte n’est donc ajouté ni retiré là où il en trouverait un',
  'embedded-code-kept': 'Le code de `<{tag}>` n’est pas formaté : {cause}',
  'comment-removed': 'Le commentaire est supprimé',
  'option-held-back':
    '`{option}` n’est pas appliqué ici, car le gabarit peut dépendre de ses balises telles qu’elles sont écrites'
}
