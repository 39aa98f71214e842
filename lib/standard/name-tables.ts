/** A map from a table whose keys each hold several names, with spaces between them. */
export function byEachName<Value>(table: Record<string, Value>): ReadonlyMap<string, Value> {
  return new Map(
    Object.entries(table).flatMap(([names, value]) =>
      names.split(/\s+/).map((name) => [name, value] as const)
    )
  )
}

/** The same, where each value is a list of names too. */
export function relation(table: Record<string, string>): ReadonlyMap<string, readonly string[]> {
  return new Map([...byEachName(table)].map(([name, list]) => [name, list.match(/\S+/g) ?? []]))
}

/** Looks in a table whose keys are `attribute`, or `tag.attribute` for one element's own. */
export function forAttribute<Value>(
  table: ReadonlyMap<string, Value>,
  name: string,
  tagName: string
): Value | undefined {
  return table.get(`${tagName}.${name}`) ?? table.get(name)
}

/** Engines keep one copy of each text that has been a key. Unlike a slice, it does not keep its page. */
export function sharedName(name: string): string {
  const keys = Object.create(null) as Record<string, 0>
  keys[name] = 0
  return Object.keys(keys)[0] as string
}

const mostNames = 5000

/**
 * Works out the facts of each name once, so that a walk needs one look-up for all of them. Pages can
 * make up any number of names, so only so many are kept.
 */
export function onceByName<Facts>(describe: (name: string) => Facts): (name: string) => Facts {
  const known = new Map<string, Facts>()
  return (name) => {
    let facts = known.get(name)
    if (facts === undefined) {
      if (known.size >= mostNames) known.clear()
      known.set((name = sharedName(name)), (facts = describe(name)))
    }
    return facts
  }
}

/**
 * For texts that the pages of a site share, such as a doctype, a sheet or a script. It keeps the results
 * that were used last, up to a number of them and of their texts' characters.
 */
export function onceByText<Result>(
  read: (text: string) => Result,
  mostTexts = 8,
  mostCharacters = 500_000
): (text: string) => Result {
  const known = new Map<string, [text: string, result: Result]>()
  let characters = 0
  return (text) => {
    let entry = known.get(text)
    if (entry) known.delete(text)
    else {
      // A copy, as a slice would keep the whole page that it was cut from.
      const copy = ` ${text}`.slice(1)
      entry = [copy, read(copy)]
      characters += text.length
    }
    known.set(entry[0], entry)
    while (known.size > mostTexts || (characters > mostCharacters && known.size > 1)) {
      const [oldest = ''] = known.keys()
      known.delete(oldest)
      characters -= oldest.length
    }
    return entry[1]
  }
}
