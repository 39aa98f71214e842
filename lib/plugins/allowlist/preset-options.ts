import {lists, type List} from './presets.js'

/** What a preset allows, as options of the allowlist. */
export interface Preset {
  preset: keyof typeof lists
  tags: string[]
  attributes: Record<string, string[]>
  protocols: Record<string, string[]>
}

function describe(preset: Preset['preset']): Preset {
  const {tags, attributes, protocols, values}: List = lists[preset]
  const spell = (tag: string, name: string): string[] =>
    values?.[`${tag} ${name}`]?.map((value) => {
      // The only pattern is `/^language-./`.
      const text = value instanceof RegExp ? value.source.replace(/^\^(.*)\.$/, '$1*') : value
      return text === true ? name : `${name}=${text}`
    }) ?? [name]
  const spelt = Object.entries(attributes).map(([tag, names]) => [
    tag,
    names.flatMap((name) => spell(tag, name))
  ])
  return structuredClone({preset, tags, attributes: Object.fromEntries(spelt), protocols})
}

/** Each preset as options, to read or to build on. Changing one does not change the preset. */
export const presets: Record<Preset['preset'], Preset> = {
  article: describe('article'),
  blog: describe('blog'),
  github: describe('github'),
  text: describe('text')
}
