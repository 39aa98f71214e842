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
