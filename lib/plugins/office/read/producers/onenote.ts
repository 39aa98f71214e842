import {ownStyle} from '../../../../css/own-style.js'
import {namesGenerator, type Producer} from './producer.js'

export const oneNote: Producer = {
  signsPage: (element) => namesGenerator(element, /OneNote/i),
  prepare(element, ancestors, {report}) {
    // An indented outline is a list without items, around paragraphs and real lists.
    const isIndent =
      element.tagName === 'ul' &&
      ownStyle(element, 'margin-left') !== undefined &&
      element.children.every((node) => node.type !== 'element' || node.tagName !== 'li') &&
      element.children.some((node) => node.type === 'element' && node.tagName === 'p')
    if (!isIndent) return undefined
    report('office-formatting-rewritten', element, ancestors, {tag: 'ul'})
    return 'unwrap'
  }
}
