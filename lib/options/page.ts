import type {VFile} from 'vfile'
import {boolean, callback, texts, type OptionsOf, type SettingsOf} from './kinds.js'

/**
 * Gives the text of a linked or imported sheet, or `undefined` if it cannot be had. `href` is relative
 * to the page, also for an `@import`. The message of what it throws is reported as the cause.
 */
export type ReadStyleSheet = (href: string, file: VFile) => string | undefined

/** What the page's style sheets and scripts do. Every plugin that has to know takes these. */
export const pageOptions = {
  /** CSS that applies without being in the input, as for a Markdown page: texts, not paths. */
  styleSheets: texts('CSS texts, and not their paths', (text) => !/^[^{}@]*\.css$/i.test(text)),
  /** A function `(href, file)` that gives the text of a linked or imported sheet. */
  readStyleSheet: callback<ReadStyleSheet>(),
  /** A function `(src, file)` that gives the text of a linked script, to see whether it reads whitespace. */
  readScript: callback<(src: string, file: VFile) => string | undefined>(),
  /** Also format and repair markup that a framework hydrates. */
  formatHydrated: boolean(false)
}

export type PageOptions = OptionsOf<typeof pageOptions>
export type PageSettings = SettingsOf<typeof pageOptions>
