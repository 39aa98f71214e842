import fs from 'node:fs'
import {build} from 'esbuild'
import ts from 'typescript'
import {describe, expect, test} from 'vitest'
import {optionTable} from '../../../lib/options/table.js'
import {root} from '../../support/paths.js'

// These tests go through the package's own name, so they see `dist` as users do.

const pluginsBySubpath = {
  accessibility: 'rehypeAccessibility',
  allowlist: 'rehypeAllowlist',
  indent: 'rehypeIndent',
  minify: 'rehypeMinify',
  office: 'rehypeOffice',
  parse: 'rehypeTidyParse',
  'presentational-to-css': 'rehypePresentationalToCss',
  repair: 'rehypeRepair',
  stringify: 'rehypeTidyStringify',
  'strip-namespaces': 'rehypeStripNamespaces'
}
const subpaths = Object.keys(pluginsBySubpath)

/** Answers as an editor would for a file in the root of the package. */
function openInEditor(text) {
  const path = `${root}/consumer.ts`
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({module: ts.ModuleKind.NodeNext, strict: true, types: []}),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptVersion: () => '0',
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === path ? text : (ts.sys.readFile(name) ?? ''))
  })

  /** The completions that are offered right after `prefix`, each with its doc comment. */
  return (prefix) => {
    const offset = text.indexOf(prefix) + prefix.length
    const {entries} = service.getCompletionsAtPosition(path, offset, {})
    return Object.fromEntries(
      entries.map(({name}) => {
        const {documentation} = service.getCompletionEntryDetails(path, offset, name, {})
        return [name, ts.displayPartsToString(documentation)]
      })
    )
  }
}

describe('exports', () => {
  test('the subpaths', () => {
    const {exports} = JSON.parse(fs.readFileSync(`${root}/package.json`, 'utf8'))
    expect(Object.keys(exports).sort()).toEqual(
      [
        '.',
        './package.json',
        './lite',
        './markdown',
        './astro',
        './eleventy',
        './vite',
        ...subpaths.map((subpath) => `./${subpath}`)
      ].sort()
    )
  })

  test('the values of the main entry', async () => {
    const main = await import('rehype-tidy')
    expect(Object.keys(main).sort()).toEqual(
      [
        'default',
        'presets',
        'readConfig',
        'rehypeTidy',
        'tidy',
        ...Object.values(pluginsBySubpath)
      ].sort()
    )
    expect(main.default).toBe(main.rehypeTidy)
  })

  test('the types of the main entry', () => {
    const names = Object.keys(openInEditor("import type {} from 'rehype-tidy'")('{'))
    expect(names.filter((name) => /^[A-Z]/.test(name)).sort()).toEqual([
      'AccessibilityOptions',
      'AllowlistOptions',
      'Config',
      'ConfigNote',
      'FormatEmbedded',
      'IndentOptions',
      'MessageArguments',
      'MessageCallback',
      'MessageOptions',
      'MinifyOptions',
      'OfficeOptions',
      'Options',
      'ParseOptions',
      'PresentationalToCssOptions',
      'ReadStyleSheet',
      'RepairOptions',
      'RuleId',
      'Severity',
      'StringifyOptions',
      'StripNamespacesOptions'
    ])
  })

  test.each(Object.entries(pluginsBySubpath))('/%s has %s, also as default', async (path, name) => {
    const {[name]: plugin, presets} = await import('rehype-tidy')
    expect({...(await import(/* @vite-ignore */ `rehype-tidy/${path}`))}).toEqual({
      default: plugin,
      [name]: plugin,
      ...(path === 'allowlist' && {presets})
    })
  })
})

describe('an editor shows a doc comment for every option', () => {
  const literalOf = (entry) => `void <import('${entry}').Options>{`
  const main = literalOf('rehype-tidy')
  const nested = Object.entries(optionTable).filter(([, {table}]) => table)
  const cases = [
    ['Options', main, Object.keys(optionTable)],
    ...nested.map(([name, {table}]) => [
      `Options.${name}`,
      `${main}${name}: {`,
      Object.keys(table)
    ]),
    ...subpaths.map((path) => [`/${path}`, literalOf(`rehype-tidy/${path}`), ['failOn']])
  ]
  const closed = (prefix) => prefix + '}'.repeat(prefix.endsWith(': {') ? 2 : 1)
  const completionsAfter = openInEditor(cases.map(([, prefix]) => closed(prefix)).join(';\n'))

  test.each(cases)('%s', (_, prefix, expectedNames) => {
    const offered = completionsAfter(prefix)
    expect(Object.keys(offered)).toEqual(expect.arrayContaining(expectedNames))
    expect(Object.keys(offered).filter((name) => !offered[name])).toEqual([])
  })
})

describe('bundles for the browser', () => {
  /** The files that leave code in the bundle. A `node:` import fails the build. */
  async function bundledFiles(contents) {
    const {metafile} = await build({
      stdin: {contents, resolveDir: root},
      bundle: true,
      format: 'esm',
      platform: 'browser',
      write: false,
      metafile: true
    })
    const [{inputs}] = Object.values(metafile.outputs)
    return Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0)
  }

  const encodings = /lib\/encodings\/|@exodus\/bytes|html-encoding-sniffer/
  const command = /dist\/command\/|lib\/cli\/|tinyglobby|vfile-reporter/
  const among = (files, pattern) => files.filter((path) => pattern.test(path))

  test('the whole library has the encodings, but not the command', async () => {
    const files = await bundledFiles("export * from 'rehype-tidy'")
    expect(among(files, encodings)).not.toEqual([])
    expect(among(files, command)).toEqual([])
  })

  test.each(['rehype-tidy/strip-namespaces', 'rehype-tidy'])(
    'the namespace stripper from %s has neither, nor another plugin',
    async (entry) => {
      const files = await bundledFiles(`export {rehypeStripNamespaces} from '${entry}'`)
      expect(among(files, /plugins\/strip-namespaces\//)).not.toEqual([])
      for (const unwanted of [encodings, command, /lib\/plugins\/(?!strip-namespaces).*\//])
        expect(among(files, unwanted)).toEqual([])
    }
  )
})
