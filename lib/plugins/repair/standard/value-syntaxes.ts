import {autocomplete} from './syntax/autocomplete.js'
import * as dates from './syntax/dates.js'
import {
  distinctTokens,
  firstFlaw,
  matching,
  mayBeEmpty,
  oneOf,
  tokensOf,
  type Syntax
} from './syntax/flaw.js'
import {iconSizes, sourceSizes, srcset} from './syntax/images.js'
import {languageTag} from './syntax/languages.js'
import {mediaQueryList} from './syntax/media-queries.js'
import * as names from './syntax/names.js'
import {float, integerUpTo, positiveFloat, step} from './syntax/numbers.js'
import {absoluteUrl, httpUrl, nonEmptyUrl, url} from './syntax/urls.js'
import {byEachName} from '../../../standard/name-tables.js'

const someText = matching(/./s, 'text')
const oneLine = matching(/^[^\r\n]*$/, 'one-line')
const utf8 = matching(/^utf-8$/i, 'exactly', 'utf-8')
const itemTypes = distinctTokens(absoluteUrl)
const itemProperties = distinctTokens()

/**
 * https://html.spec.whatwg.org/#attributes-3, by `attribute` or `tag.attribute`. Plain keywords and
 * whole numbers are in `values.ts`.
 */
export const valueSyntaxes = byEachName<Syntax>({
  'cite href itemid': url,
  'action data formaction link.href poster src': nonEmptyUrl,
  ping: (text) => firstFlaw(tokensOf(text), httpUrl),
  'imagesrcset srcset': srcset,
  'imagesizes sizes': sourceSizes,
  'link.sizes': iconSizes,
  media: mediaQueryList,
  'hreflang lang srclang': languageTag,
  'a.type area.type embed.type link.type object.type source.type': names.mimeType,
  'input.accept': mayBeEmpty(names.acceptedFiles),
  'del.datetime ins.datetime': dates.dateOfEdit,
  'time.datetime': (text) => dates.anyDateOrTime(text.trim()),
  'high low meter.max meter.min meter.value optimum progress.value': float,
  'progress.max': positiveFloat,
  step,
  'colspan span': integerUpTo(1000),
  rowspan: integerUpTo(65_534),
  headingoffset: integerUpTo(8),
  'input.autocomplete select.autocomplete textarea.autocomplete': autocomplete,
  'a.rel area.rel form.rel': names.linkTypes('a'),
  'link.rel': names.linkTypes('link'),
  accesskey: distinctTokens(matching(/^.$/u, 'one-character')),
  autocorrect: mayBeEmpty(oneOf('on off')),
  blocking: distinctTokens(oneOf('render')),
  colorspace: oneOf('limited-srgb display-p3'),
  command: names.command,
  integrity: names.integrity,
  // Vue names its components so.
  is: (text) => (text.startsWith('vue:') ? undefined : names.customElementName(text)),
  itemprop: (text) => someText(text) ?? itemProperties(text),
  itemtype: (text) => someText(text) ?? itemTypes(text),
  'headers itemref output.for': distinctTokens(),
  sandbox: names.sandbox,
  shadowrootslotassignment: oneOf('named manual'),
  writingsuggestions: mayBeEmpty(oneOf('true false')),
  'accept-charset meta.charset script.charset': utf8,
  'html.xmlns': matching(
    /^http:\/\/www\.w3\.org\/1999\/xhtml$/,
    'exactly',
    'http://www.w3.org/1999/xhtml'
  ),
  'input.placeholder': oneLine,
  'map.name': matching(/^\S+$/, 'such-as', 'floor-plan'),
  'iframe.name object.name': matching(/^[^_]/, 'frame-name'),
  'button.name input.name select.name textarea.name': matching(/^(?!isindex$)./s, 'control-name'),
  'a.name details.name dirname fieldset.name form.name option.label output.name track.label':
    someText,
  'style.type': matching(/^text\/css$/i, 'exactly', 'text/css')
})

/** What `value`, `min` and `max` hold in each type of `input`. */
export const inputSyntaxes = byEachName<Syntax>({
  color: matching(/^#[\da-f]{6}$/i, 'such-as', '#336699'),
  date: dates.date,
  'datetime-local': dates.localDateTime,
  email: (text) =>
    firstFlaw(
      text.split(',').map((one) => one.trim()),
      names.emailAddress
    ),
  month: dates.yearAndMonth,
  'number range': float,
  'password search tel text': oneLine,
  time: dates.time,
  url: absoluteUrl,
  week: dates.week
})

/** What `as` may be, for each kind of `link` that has it. */
export const preloadDestinations = new Map([
  ['preload', oneOf('fetch font image script style track')],
  [
    'modulepreload',
    oneOf('script json style text audioworklet paintworklet serviceworker sharedworker worker')
  ]
])
