import type {templateRules} from '../../catalogue/templates.js'

export const templateTexts: Record<keyof typeof templateRules, string> = {
  'formatting-withheld':
    'La mise en forme changerait ici autre chose que des blancs ; l’entrée est donc rendue telle quelle',
  'not-html':
    'Ce fichier n’est pas du HTML, même s’il contient des balises ; il est donc laissé tel quel',
  'read-as-markdown':
    'La sortie de ce gabarit est lue comme du Markdown, où quatre espaces ouvrent un bloc de code ; il est donc laissé tel quel',
  'layout-unsettled':
    'Chaque passage indenterait ce fichier autrement ; il est donc laissé tel quel',
  'option-not-for-sources':
    'Le mode `source` ne change que des blancs ; ces options ne sont donc pas appliquées : {actual}'
}
