import {characterEntitiesHtml4} from 'character-entities-html4'

// HTML 4's names only: mail programs and old browsers know no others. Two have changed meaning.
const names = new Map(
  Object.entries(characterEntitiesHtml4)
    .filter(([name]) => name !== 'lang' && name !== 'rang')
    .map(([name, character]) => [character, `&${name};`])
)

export function namedReference(character: string): string | undefined {
  return names.get(character)
}
