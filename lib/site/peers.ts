import {createRequire} from 'node:module'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {UsageError} from './usage-error.js'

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
  throw new UsageError(
    `\`${flag}\` needs the package \`${name}\`; install it with \`npm install --save-dev ${name}\``
  )
}
