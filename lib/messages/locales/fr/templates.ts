import type {templateRules} from '../../catalogue/templates.js'

export const templateTexts: Record<keyof typeof templateRules, string> = {
  'formatting-withheld':
    'La mise en forme changerait ici autre chose que des blancs ; l’entrée est donc rendue telle quelle'
}
