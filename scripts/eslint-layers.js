// An ESLint rule that keeps data flowing one way: see docs/architecture.md.
import fs from 'node:fs'
import path from 'node:path'

const lib = path.join(import.meta.dirname, '..', 'lib')

/** From the bottom up. Folders in one row may not import each other. */
const layers = [
  ['standard', 'encodings'],
  ['tree'],
  ['css'],
  ['messages'],
  ['rules'],
  ['options'],
  ['syntax', 'config'],
  ['hosts'],
  ['parse', 'plugins', 'stringify', 'markdown'],
  ['pipeline'],
  ['site'],
  ['cli', 'builders']
]

/** Stripping Word's `<o:p>` is a step of the Office cleaner, and two plugins share the analysis of whitespace. */
const buildsOn = {office: 'strip-namespaces', indent: 'whitespace', minify: 'whitespace'}

function placeOf(file) {
  const parts = path.relative(lib, file).split(path.sep)
  const folder = parts[0]
  const plugin = folder === 'plugins' && parts.length > 2 ? parts[1] : undefined
  return {folder, plugin, layer: layers.findIndex((row) => row.includes(folder))}
}

const resolve = (file, specifier) =>
  path.resolve(path.dirname(file), specifier.replace(/\.js$/, '.ts'))

const imports = new Map()

function importsOf(file) {
  if (!imports.has(file)) {
    const source = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : ''
    const found = [...source.matchAll(/^(?:import|export|\}).* from '(\.[^']+)'$/gm)]
    imports.set(
      file,
      found.map(([, specifier]) => resolve(file, specifier))
    )
  }
  return imports.get(file)
}

function leadsTo(start, goal) {
  const reached = new Set([start])
  for (const file of reached) for (const next of importsOf(file)) reached.add(next)
  return reached.has(goal)
}

function faultOf(file, target) {
  const [from, to] = [placeOf(file), placeOf(target)]
  if (from.layer === -1) return `Give \`${from.folder}\` a layer in scripts/eslint-layers.js.`
  if (from.folder !== to.folder && to.layer >= from.layer)
    return `\`${from.folder}\` may only import from the layers below it, and \`${to.folder}\` is not one.`
  if (from.plugin && to.plugin && ![from.plugin, buildsOn[from.plugin]].includes(to.plugin))
    return 'A plugin imports no other plugin.'
  return leadsTo(target, file) ? 'This import closes a cycle.' : undefined
}

export const layersRule = {
  meta: {type: 'problem', schema: []},
  create(context) {
    function check({source}) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return
      const message = faultOf(context.filename, resolve(context.filename, source.value))
      if (message) context.report({node: source, message})
    }
    return {
      ImportDeclaration: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
      ImportExpression: check
    }
  }
}
