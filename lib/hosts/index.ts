import {readDirectives} from '../messages/directives.js'
import {liftJsx} from './mdx.js'
import {expandRaw} from './raw/expand.js'
import {giveBackRaw} from './raw/give-back.js'

/** How a plugin reads what hosts put in a tree. It is handed in, so that the lite plugins can do without the weight. */
export interface Hosts {
  rawHtml?: {expand: typeof expandRaw; giveBack: typeof giveBackRaw}
  liftJsx?: typeof liftJsx
  readDirectives?: typeof readDirectives
}

export const allHosts: Hosts = {
  rawHtml: {expand: expandRaw, giveBack: giveBackRaw},
  liftJsx,
  readDirectives
}
