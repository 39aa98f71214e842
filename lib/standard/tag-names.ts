import {htmlTagNames} from 'html-tag-names'

/** Every tag that HTML has, or once had. */
export const htmlNames: ReadonlySet<string> = new Set(htmlTagNames)
