import type {} from 'vfile'
import type {PageOptions} from './page.js'
import {boolean, choice, text, type OptionsOf, type SettingsOf, implying} from './kinds.js'
import type {PluginOptions} from './plugin.js'

// It stands beside the options, as the types of every entry point that has them reach this file.
declare module 'vfile' {
  interface DataMap {
    /** The style sheet that rehypePresentationalToCss made, when its `output` is `data`. */
    css: string
  }
}

/** These are also options of `rehypeTidy` itself, as they are in HTML Tidy. */
export const tidyCleanOptions = {
  /** What the names of generated classes start with. */
  cssPrefix: text('c', /^-?[a-z_][\w-]*$/i, 'the start of a CSS class name, such as `c`'),
  /** Turn `b` into `strong` and `i` into `em`. */
  logicalEmphasis: implying('changes-markup', boolean(false))
}

export const presentationalOptions = {
  /**
   * `classes` makes classes and one `<style>`, and `inline` makes `style` attributes. `data` makes
   * classes, and puts their CSS in `file.data.css`, to link before other sheets. `auto` is
   * `classes` for a document and `inline` for a fragment.
   */
  output: choice(['auto', 'classes', 'inline', 'data'], 'auto'),
  ...tidyCleanOptions
}

export type PresentationalToCssOptions = OptionsOf<typeof presentationalOptions> &
  PageOptions &
  PluginOptions
export type PresentationalSettings = SettingsOf<typeof presentationalOptions>
