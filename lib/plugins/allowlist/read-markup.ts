import type {RootContent} from 'hast'
import {parseHtml} from '../../syntax/html/parse-html.js'
import {withoutProse} from '../../syntax/html/prose.js'
import {findCommonCode} from '../../syntax/templates/find-code.js'

/** Parses a stranger's markup that the tree holds as text. All its nodes get the position of `place`. */
export function readMarkup(markup: string, {position}: RootContent): RootContent[] {
  const options = {context: 'template', locate: () => position?.start ?? {line: 1, column: 1}}
  return parseHtml(withoutProse(findCommonCode(markup)), options).tree.children
}
