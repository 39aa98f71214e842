import {isCustomElement} from './elements.js'

export type TagKind = 'blocklevel' | 'empty' | 'inline' | 'pre'

export interface TagDeclarations {
  customTags: boolean | TagKind
  newBlocklevelTags: string[]
  newEmptyTags: string[]
  newInlineTags: string[]
  newPreTags: string[]
}

/** Gives a function that tells what the user declared a tag to be, if anything. */
export function declaredTags(settings: TagDeclarations): (tagName: string) => TagKind | undefined {
  const kinds = new Map<string, TagKind>()
  for (const name of settings.newInlineTags) kinds.set(name.toLowerCase(), 'inline')
  for (const name of settings.newBlocklevelTags) kinds.set(name.toLowerCase(), 'blocklevel')
  for (const name of settings.newPreTags) kinds.set(name.toLowerCase(), 'pre')
  for (const name of settings.newEmptyTags) kinds.set(name.toLowerCase(), 'empty')
  const {customTags} = settings
  const custom = typeof customTags === 'string' && customTags !== 'inline' ? customTags : undefined
  if (kinds.size === 0 && !custom) return () => undefined
  return (tagName) =>
    kinds.get(tagName.toLowerCase()) ?? (isCustomElement(tagName) ? custom : undefined)
}
