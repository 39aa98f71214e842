import {infoOf, tokensOf} from '../../standard/attributes.js'
import {isColorName} from '../../standard/colors.js'
import {attributeKeywords, optionalKeywords} from '../../standard/keywords.js'
import {autocomplete} from './autocomplete.js'
import * as dates from './dates.js'
import {
  distinctTokens,
  firstFlaw,
  matching,
  mayBeEmpty,
  oneOf,
  type Syntax,
  both
} from './syntax.js'
import {iconSizes, sourceSizes, srcset} from './images.js'
import {languageTag} from './languages.js'
import {mediaQueryList} from './media-queries.js'
import * as names from './names.js'
import * as numbers from './numbers.js'
import {absoluteUrl, httpUrl, nonEmptyUrl, url, wellFormedUrl, urlPassing} from './urls.js'
import {byEachName, forAttribute} from '../../standard/name-tables.js'

const someText = matching(/./s, 'text')
const oneLine = matching(/^[^\r\n]*$/, 'one-line')
const utf8 = matching(/^utf-8$/i, 'exactly', 'utf-8')
const itemTypes = distinctTokens(absoluteUrl)
const itemProperties = distinctTokens()
const language = both(
  matching(/^(?:(?:[a-z]{2,3}|[ix](?=-))(?:-[a-z\d]{1,8})*)?$/i, 'example', 'en-GB'),
  languageTag
)
const color: Syntax = (text) =>
  /^#(?:[\da-f]{3}){1,2}$|^transparent$/i.test(text) || isColorName(text)
    ? undefined
    : {expected: 'example', detail: '#336699'}

export const urlAttributes = 'action background cite data formaction href longdesc poster src'
export const colorAttributes = 'alink bgcolor bordercolor color link text vlink'

/** https://html.spec.whatwg.org/#attributes-3, by `attribute` or `tag.attribute`. The later key wins. */
const syntaxes = byEachName<Syntax>({
  [urlAttributes]: urlPassing(wellFormedUrl, url),
  'action data formaction link.href poster': urlPassing(wellFormedUrl, nonEmptyUrl),
  src: urlPassing(matching(/\S/, 'example', 'path/to/file'), wellFormedUrl, url),
  itemid: url,
  [colorAttributes]: color,
  // Safari's, which takes any colour of CSS.
  'link.color': () => undefined,
  id: matching(/^[^ \t\n\f\r]+$/, 'example', 'one-word'),
  'formtarget target': matching(/^(?:[^_]|_(?:blank|self|parent|top)$)/i, 'example', '_blank'),
  usemap: matching(/^#./, 'example', '#map'),
  'ol.type': matching(/^[1aAiI]$/, 'example', 'a'),
  'height width': numbers.dimension,
  [`canvas.height canvas.width embed.height embed.width iframe.height iframe.width img.height
    img.width input.height input.width object.height object.width source.height source.width
    video.height video.width`]: numbers.pixels,
  'li.value start tabindex': numbers.integer,
  'maxlength minlength': numbers.count,
  'input.size select.size textarea.cols textarea.rows': numbers.positiveCount,
  ping: (text) => firstFlaw(tokensOf(text), httpUrl),
  'imagesrcset srcset': srcset,
  'imagesizes sizes': sourceSizes,
  'link.sizes': iconSizes,
  media: mediaQueryList,
  'hreflang lang srclang': language,
  'a.type area.type embed.type link.type object.type source.type': names.mimeType,
  'input.accept': mayBeEmpty(names.acceptedFiles),
  'del.datetime ins.datetime': dates.dateOfEdit,
  'time.datetime': (text) => dates.anyDateOrTime(text.trim()),
  'high low meter.max meter.min meter.value optimum progress.value': numbers.float,
  'progress.max': numbers.positiveFloat,
  step: numbers.step,
  'colspan span': both(numbers.positiveCount, numbers.upTo(1000)),
  rowspan: both(numbers.count, numbers.upTo(65_534)),
  headingoffset: both(numbers.count, numbers.upTo(8)),
  'input.autocomplete select.autocomplete textarea.autocomplete': autocomplete,
  'a.rel area.rel form.rel': names.linkTypes('a'),
  'link.rel': names.linkTypes('link'),
  accesskey: distinctTokens(matching(/^.$/u, 'one-character')),
  blocking: distinctTokens(oneOf('render')),
  command: names.command,
  integrity: names.integrity,
  // Vue names its components so.
  is: (text) => (text.startsWith('vue:') ? undefined : names.customElementName(text)),
  itemprop: (text) => someText(text) ?? itemProperties(text),
  itemtype: (text) => someText(text) ?? itemTypes(text),
  'headers itemref output.for': distinctTokens(),
  sandbox: names.sandbox,
  'accept-charset meta.charset script.charset': utf8,
  xmlns: matching(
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

/** What the value of an attribute has to be, if that is checked. */
export function syntaxOf(name: string, tagName: string): Syntax | undefined {
  const keywords = forAttribute(attributeKeywords, name, tagName)
  if (keywords) {
    const syntax = oneOf(keywords.join(' '), 'keyword')
    return optionalKeywords.has(name) ? mayBeEmpty(syntax) : syntax
  }
  if (!infoOf(name).isBoolean || name === 'capture') return forAttribute(syntaxes, name, tagName)
  return matching(new RegExp(`^(?:${name})?$`, 'i'), 'boolean')
}

/** What `value`, `min` and `max` hold in each type of `input`. */
export const inputSyntaxes = byEachName<Syntax>({
  button: someText,
  color: matching(/^#[\da-f]{6}$/i, 'such-as', '#336699'),
  date: dates.date,
  'datetime-local': dates.localDateTime,
  email: (text) =>
    firstFlaw(
      text.split(',').map((one) => one.trim()),
      names.emailAddress
    ),
  month: dates.yearAndMonth,
  'number range': numbers.float,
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
