import type {Selector} from 'css-what'
import type {Element, Parents} from 'hast'
import {SelectorIndex} from '../../css/selector-index.js'
import {parseSelectors, type ComplexSelector} from '../../css/selectors.js'
import type {StyleRule} from '../../css/syntax.js'
import {replacedTags} from './plan.js'

const changingTags = new Set([...replacedTags, 'span', 'div'])

/** Tells when a change to an element would make the page's own selectors match differently. */
export class SelectorWatch {
  /** Some selector depends on which element is whose child or sibling. */
  readonly dependsOnStructure: boolean
  private readonly index = new SelectorIndex<{prelude: string}>()

  constructor(rules: readonly StyleRule[]) {
    const styleRules = rules.filter(
      ({prelude, declarations}) => declarations.length > 0 && !prelude.startsWith('@')
    )
    this.dependsOnStructure = styleRules.some(({prelude}) =>
      /[>+~*]|-child|-of-type|:has|:empty/.test(prelude)
    )
    for (const {prelude} of styleRules) {
      for (const selector of parseSelectors(prelude)) this.watch(selector, prelude)
    }
  }

  /** A selector that one of the two versions of an element matches, and the other does not. */
  difference(before: Element, after: Element, ancestors: readonly Parents[]): string | undefined {
    const [was, now] = [before, after].map(
      (element) => new Set(this.index.matching(element, ancestors))
    )
    if (!was || !now) return undefined
    return [...was, ...now].find((entry) => was.has(entry) !== now.has(entry))?.prelude
  }

  /** The element may stand at any place in a selector, so each part is watched as a subject. */
  private watch(selector: ComplexSelector, prelude: string): void {
    for (const [index, compound] of selector.compounds.entries()) {
      const outer = selector.compounds.slice(index + 1)
      const variants = [
        compound.tests,
        ...compound.tests.flatMap((test) =>
          argumentsOf(test).map((inner) => [...compound.tests, ...inner])
        )
      ]
      for (const tests of variants) {
        if (tests.some(mayChange))
          this.index.add({...selector, compounds: [{...compound, tests}, ...outer]}, {prelude})
      }
    }
  }
}

/** The selectors inside `:not()`, `:is()` and their like. */
function argumentsOf(test: Selector): Selector[][] {
  return test.type === 'pseudo' && Array.isArray(test.data) ? test.data : []
}

function mayChange(test: Selector): boolean {
  if (test.type === 'tag') return changingTags.has(test.name)
  return (
    test.type === 'attribute' &&
    test.name !== 'id' &&
    !(test.name === 'class' && test.action === 'element')
  )
}
