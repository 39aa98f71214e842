// The passes that only run when an option asks for them. They are a fifth of the code, so the command
// loads them only then.
export {policyFor} from './allowlist/filter.js'
export {readAndFilter} from './allowlist/full.js'
export {cleanOffice} from './office/office.js'
export {plainPunctuation} from './office/write/punctuation.js'
export {convertPresentational} from './presentational-to-css/convert.js'
export {logicalEmphasis} from './presentational-to-css/emphasis.js'
export {stripAllNamespaces} from './strip-namespaces/full.js'
