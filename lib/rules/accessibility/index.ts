import {ariaAttributes} from '../../standard/aria/vocabulary.js'
import {ariaVocabularyCheck} from '../html/aria-vocabulary.js'
import {idReferenceCheck, referenceCheck} from '../html/references.js'
import {noteIds} from '../ids.js'
import {advisesAt} from '../page.js'
import {contrastAdvice} from './contrast.js'
import {keyboardAdvice} from './keyboard.js'
import {mediaAdvice} from './media.js'
import {nameAdvice} from './names.js'
import {pageAdvice} from './page.js'
import {isUnperceived} from './semantics.js'

/** The checks of `rehypeAccessibility`, by WCAG 2.2. Each text gives the fault, the fix and the criterion. */
export const accessibilityChecks = [
  ...pageAdvice,
  ...mediaAdvice,
  ...nameAdvice,
  ...keyboardAdvice,
  contrastAdvice,
  noteIds,
  referenceCheck(
    advisesAt(1),
    (name) =>
      ariaAttributes.get(name) === 'ids' && name !== 'aria-activedescendant' && {isList: true},
    isUnperceived
  ),
  // These two are the validation's, and run here only where that has not.
  ariaVocabularyCheck,
  idReferenceCheck
]
