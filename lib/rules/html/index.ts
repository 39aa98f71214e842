import {ariaChecks} from './aria.js'
import {attributeChecks} from './attributes.js'
import {childChecks} from './children.js'
import {documentChecks} from './document.js'
import {elementChecks} from './elements.js'
import {formChecks} from './forms.js'
import {headingChecks} from './headings.js'
import {mediaChecks} from './media.js'
import {metadataChecks} from './metadata.js'
import {nestingChecks} from './nesting.js'
import {olderHtmlChecks} from './older-html.js'
import {referenceChecks} from './references.js'
import {requiredChecks} from './required.js'
import {tableChecks} from './tables.js'

/** The checks of `rehypeRepair`. */
export const htmlChecks = [
  ...documentChecks,
  ...elementChecks,
  ...nestingChecks,
  ...childChecks,
  ...headingChecks,
  ...attributeChecks,
  ...requiredChecks,
  ...formChecks,
  ...mediaChecks,
  ...metadataChecks,
  ...tableChecks,
  ...referenceChecks,
  ...ariaChecks,
  ...olderHtmlChecks
]
