import {createRequire} from 'node:module'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {phrase} from '../messages/command-text.js'
import {UsageError} from './errors.js'

/** Loads an optional package, from the user's project or else from beside this one. */
export async function importPeer<Module>(name: string, flag: string): Promise<Module> {
  for (const from of [path.resolve('package.json'), import.meta.url]) {
    let file: string
    try {
      file = createRequire(from).resolve(name)
    } catch {
      continue
    }
    const loaded = (await import(/* @vite-ignore */ pathToFileURL(file).href)) as Module & {
      default?: Module
    }
    return loaded.default ?? loaded
  }
  throw new UsageError(phrase('missing-package', {flag, name}))
}
