import type {PageOptions} from './page.js'
import {
  boolean,
  choice,
  differsFromTidy,
  text,
  type OptionsOf,
  type SettingsOf,
  implying
} from './kinds.js'
import type {PluginOptions} from './plugin.js'
import {doctypeOptions, shapeOptions, tagOptions} from './shared.js'

const whereInvisible = choice([false, true, 'auto'], 'auto')
const merging = differsFromTidy(
  choice([false, true, 'auto'], false),
  'auto',
  'Style sheets and scripts count on the nesting.'
)

export const repairOptions = {
  /** Report faults, and change nothing. */
  checkOnly: boolean(false),
  /** The `alt` text to give to every `img` that has none. */
  altText: implying('held-back-in-templates', text(undefined)),
  /** Keep `name` on anchors. `false` turns `<a name>` into `<a id>`. */
  anchorAsName: boolean(true),
  /** Read the second tag of `<b>bold<b>` as the end tag that was meant. */
  coerceEndtags: implying(
    'held-back-in-templates',
    differsFromTidy(boolean(false), 'yes', 'Browsers show what follows as bold too.')
  ),
  /** Put `li` elements that have no list in a `ul`, styled so that it does not indent them. */
  decorateInferredUl: implying('held-back-in-templates', boolean(false)),
  /** Remove empty elements without attributes; with `auto`, where that cannot be seen. */
  dropEmptyElements: differsFromTidy(whereInvisible, 'yes', 'CSS can draw an empty element.'),
  /** As `dropEmptyElements`, for paragraphs. */
  dropEmptyParas: differsFromTidy(whereInvisible, 'yes', 'An empty paragraph has margins.'),
  /** Remove attributes that no standard has; with `strictTagsAttributes`, those the doctype lacks. */
  dropProprietaryAttributes: implying('held-back-in-templates', boolean(false)),
  /** Put loose text in `blockquote`, `form` and `noscript` in paragraphs. It implies `encloseText`. */
  encloseBlockText: implying('held-back-in-templates', boolean(false)),
  /** Put loose text in the body in paragraphs. */
  encloseText: implying('held-back-in-templates', boolean(false)),
  /** Remove invalid attributes that do nothing, such as stray quotes, and label empty options. */
  fixAttributes: boolean(true),
  /** Write `/` for `\` in the path of a URL, as browsers read it. */
  fixBackslash: boolean(true),
  /** Write `==` for `--` inside comments. `auto` does so under the doctype of an older HTML. */
  fixBadComments: choice([false, true, 'auto'], 'auto'),
  /** Move `style` elements from the body to the head. */
  fixStyleTags: boolean(true),
  /** Percent-encode the spaces, quotes and angle brackets in a URL, as browsers send them. */
  fixUri: boolean(true),
  /** Join the values of a repeated `class` attribute. */
  joinClasses: implying('held-back-in-templates', boolean(false)),
  /** Join the values of a repeated `style` attribute. */
  joinStyles: implying(
    'held-back-in-templates',
    differsFromTidy(boolean(false), 'yes', 'Browsers use only the first.')
  ),
  /** Write keywords, as in `method="POST"`, in lower case. */
  lowerLiterals: boolean(true),
  /** Merge a `div` with a `div` that is its only content; with `auto`, if one has no attributes. */
  mergeDivs: merging,
  /** Unwrap emphasis right inside the same emphasis; with `auto`, where that cannot be seen. */
  mergeEmphasis: differsFromTidy(whereInvisible, 'yes', 'A `b` in a `b` is bolder still.'),
  /** As `mergeDivs`, for `span`. */
  mergeSpans: merging,
  /** Which value of a repeated attribute to keep. */
  repeatedAttributes: differsFromTidy(
    choice(['keep-first', 'keep-last'], 'keep-first'),
    'keep-last',
    'Browsers use the first.'
  ),
  /** Write the name of a colour for its number in attributes: `white` for `#ffffff`. */
  replaceColor: implying('held-back-in-templates', boolean(false)),
  /** Report elements and attributes that are newer than the page's doctype. */
  strictTagsAttributes: boolean(false),
  /** Also check values, attribute pairs, the order of children, tables, references and ARIA. */
  validate: boolean(true),
  /** Report attributes that no standard has. */
  warnProprietaryAttributes: boolean(true),
  ...doctypeOptions,
  ...shapeOptions,
  ...tagOptions
}

export type RepairOptions = OptionsOf<typeof repairOptions> &
  OptionsOf<typeof doctypeOptions & typeof shapeOptions & typeof tagOptions> &
  PageOptions &
  PluginOptions
export type RepairSettings = SettingsOf<typeof repairOptions>
