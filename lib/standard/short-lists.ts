/**
 * Adds to a list that is likely to stay short, and gives the list to go on with. Most tags have one or
 * two attributes, and the first `push` would make room for seventeen.
 */
export function withItem<Item>(list: Item[], item: Item): Item[] {
  if (list.length === 0) return [item]
  if (list.length === 1) return [list[0] as Item, item]
  list.push(item)
  return list
}
