import type {State} from '../../state.js'
import {rewriteElements} from '../../tree.js'
import {cocoa} from './cocoa.js'
import {excel} from './excel.js'
import {googleDocs} from './google-docs.js'
import {googleSheets} from './google-sheets.js'
import {libreOffice} from './libreoffice.js'
import {oneNote} from './onenote.js'
import {outlook} from './outlook.js'
import {pageEditors} from './page-editors.js'
import type {Producer} from './producer.js'
import {wordOnline} from './word-online.js'
import {word} from './word.js'

export const producers: readonly Producer[] = [
  word,
  wordOnline,
  outlook,
  excel,
  oneNote,
  googleDocs,
  googleSheets,
  libreOffice,
  cocoa,
  pageEditors
]

/** A page can have several producers: text is pasted from one program into the next. */
export function applyQuirks(found: readonly Producer[], state: State): void {
  rewriteElements(state, (element, ancestors) => {
    for (const {prepare} of found) {
      const verdict = prepare?.(element, ancestors, state)
      if (verdict) return verdict
    }
    return undefined
  })
}
