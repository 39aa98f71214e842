import type {Element} from 'hast'
import {producers} from './index.js'
import type {Producer} from './producer.js'

interface Evidence {
  isCertain: boolean
  hints: Set<unknown>
  elements: Element[]
}

/** Gathers, element by element, what tells of each producer. */
export class Signs {
  /** Some producer signed the page as a whole. */
  isWhollyProduced = false
  private readonly evidence = new Map<Producer, Evidence>(
    producers.map((producer) => [producer, {isCertain: false, hints: new Set(), elements: []}])
  )

  read(element: Element): void {
    for (const [producer, evidence] of this.evidence) {
      const signsPage = producer.signsPage?.(element) ?? false
      const isCertain = signsPage || (producer.signsPart?.(element) ?? false)
      let isHint = false
      for (const hint of producer.hints ?? []) {
        if (!hint(element)) continue
        evidence.hints.add(hint)
        isHint = true
      }
      this.isWhollyProduced ||= signsPage
      evidence.isCertain ||= isCertain
      // A sheet stands in the head, so it does not show where a paste is.
      if (isCertain || (isHint && element.tagName !== 'style')) evidence.elements.push(element)
    }
  }

  producers(): Producer[] {
    return [...this.evidence].flatMap(([producer, {isCertain, hints}]) =>
      isCertain || hints.size > 1 ? producer : []
    )
  }

  elementsOf(found: readonly Producer[]): Set<Element> {
    return new Set(found.flatMap((producer) => this.evidence.get(producer)?.elements ?? []))
  }
}
