import type {minifyRules} from '../../catalogue/minify.js'

/** Model-translated. */
export const minifyTexts: Partial<Record<keyof typeof minifyRules, string>> = {
  'needless-attribute-removed':
    'L’attribut `{attribute}` de `<{tag}>` ne change rien ; il est supprimé',
  'needless-keyword-removed':
    '`noopener` est retiré de l’attribut `{attribute}` de `<{tag}>`, car `noreferrer` l’implique',
  'xhtml-minified-as-html':
    'D’après son nom, ce XHTML est servi comme du HTML, et il est écrit ainsi ; `outputXhtml` le garde bien formé',
  'template-not-minified':
    'Ceci est un gabarit : il n’est pas minifié ; minifiez les pages qu’il produit'
}
