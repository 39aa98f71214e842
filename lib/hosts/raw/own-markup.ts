import type {Element} from 'hast'

/** What a plugin made itself, and so is no raw HTML: its sheet, and the CSS behind each of its classes. */
export class OwnMarkup {
  readonly elements = new Set<Element>()
  readonly classes = new Map<string, string>()
}
