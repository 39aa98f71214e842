import type {VFile} from 'vfile'
import {boolean, callback, texts, type OptionsOf, type SettingsOf} from './kinds.js'

/**
 * Gives the text of a linked or imported sheet, or `undefined` if it cannot be had. `href` is relative
 * to the page, also for an `@import`. The message of what it throws is reported as the cause.
 */
export type ReadStyleSheet = (href: string, file: VFile) => string | undefined

/** What the page's style sheets and scripts do. Every plugin that has to know takes these. */
export const pageOptions = {
  /** CSS that applies to the input without being in it, as for a fragment or a Markdown page: texts, not paths. */
  styleSheets: texts('CSS texts, and not their paths', (text) => !/^[^{}@]*\.css$/i.test(text)),
  /** Reads a sheet that the page links or imports. The command does so by itself. */
  readStyleSheet: callback<ReadStyleSheet>(),
  /** Reads a script that the page links, to see whether whitespace matters to it. The mode `site` does so by itself. */
  readScript: callback<(src: string, file: VFile) => string | undefined>(),
  /** Format and repair markup that a script hydrates, such as an Astro island or the root of a React app. */
  formatHydrated: boolean(false)
}

export type PageOptions = OptionsOf<typeof pageOptions>
export type PageSettings = SettingsOf<typeof pageOptions>
