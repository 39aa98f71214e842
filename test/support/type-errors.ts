import path from 'node:path'
import ts from 'typescript'
import {root} from './paths.js'

const settings = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023
}

/** What the compiler says of a user's module, in which `rehype-tidy` is the built package. */
export function typeErrorsIn(code) {
  const name = path.join(root, 'sample.ts')
  const host = ts.createCompilerHost(settings)
  host.readFile = (file) => (path.resolve(file) === name ? code : ts.sys.readFile(file))
  return ts
    .getPreEmitDiagnostics(ts.createProgram([name], settings, host))
    .map(({messageText, start}) => {
      const line = code.split('\n')[code.slice(0, start).split('\n').length - 1]
      return `${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`
    })
}

/** A module that compiles only if these declarations are the same as the exports of their names. */
export function comparisonWith(specifier, declarations) {
  const comparisons = Array.from(
    declarations.matchAll(/^(function|const|type) (\w+)/gm),
    ([, kind, name]) => {
      const typeOf = {
        function: (value) => `[Parameters<typeof ${value}>, ReturnType<typeof ${value}>]`,
        const: (value) => `typeof ${value}`,
        type: (value) => value
      }[kind]
      return `true satisfies Same<${typeOf(name)}, ${typeOf(`built.${name}`)}>`
    }
  )
  return `import * as built from '${specifier}'
    import type {Config, Options} from 'rehype-tidy'
    import type {Root} from 'hast'
    import type {Handle} from 'hast-util-to-mdast'
    import type {VFile} from 'vfile'
    import type {VFileMessage} from 'vfile-message'
    type Same<A, B> = [A, B] extends [B, A] ? true : false
    ${declarations.replace(/^(?=function|const)/gm, 'declare ')}
    ${comparisons.join('\n')}`
}
