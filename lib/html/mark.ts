/** Its constructor gives the object that it is passed, so a subclass adds its fields to that. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- the constructor is its whole use
class Borrowed {
  constructor(target: object) {
    return target
  }
}

export interface Mark<Target> {
  add(target: Target): void
  has(target: Target): boolean
  delete(target: Target): void
}

/**
 * Works like a `WeakSet`, which V8 brings almost to a halt past two million entries. The mark is a
 * private field, so no comparison, copy or JSON sees it.
 */
export function createMark<Target extends object>(): Mark<Target> {
  return class Marked extends Borrowed {
    #isSet = true

    static add(target: Target): void {
      if (#isSet in target) target.#isSet = true
      else new Marked(target)
    }

    static has(target: Target): boolean {
      return #isSet in target && target.#isSet
    }

    static delete(target: Target): void {
      if (#isSet in target) target.#isSet = false
    }
  }
}
