import {expect, test} from 'vitest'
import {attributeName, infoOf, valueText} from '../../../lib/standard/attributes.js'
import {createLocator} from '../../../lib/tree/locate.js'
import {vocabularyInside, vocabularyOf} from '../../../lib/tree/namespaces.js'
import {parseHtml} from '../../../lib/syntax/html/parse-html.js'
import {readDoctype} from '../../../lib/syntax/html/tokens.js'
import {corpusFiles, hasCorpus} from '../../support/corpus.js'

/** Where our tree differs on purpose, by file and number. One that no longer differs fails too. */
const differences = {
  'content beside frames is kept in `noframes`': `template:40 tests10:21 tests10:22 tests18:18
    tests18:19 tests18:21 tests19:41 tests19:42 tests2:6 tests2:7 tests2:8 tests6:8 tests6:10
    tests6:29 tests9:22 tests9:23 tests_innerHTML_1:8`,
  'a tag that never ends is kept as a comment': 'tests2:17 webkit01:4 webkit02:5',
  'hast spells the attributes of SVG 1.1 in their own case':
    'tests11:3 tests11:5 tests11:6 tests11:7',
  'the browser fills `selectedcontent` itself': 'webkit02:45 webkit02:46 webkit02:47 webkit02:48'
}

function readCases() {
  return corpusFiles('html5lib', /\.dat$/).flatMap(([file, bytes]) =>
    String(bytes)
      .split(/^#data\n/m)
      .slice(1)
      .map((text, index) => ({
        name: `${file.replace('.dat', '')}:${index + 1}`,
        input: text.slice(0, Math.max(0, text.search(/^#errors$/m) - 1)),
        context: /^#document-fragment\n(.*)/m.exec(text)?.[1],
        needsScripts: /^#script-on$/m.test(text),
        expected: text.slice(text.search(/^#document\n/m) + 10).trimEnd()
      }))
      // We read as a browser without scripts does, and a fragment only inside an HTML element.
      .filter(({needsScripts, context}) => !needsScripts && !context?.includes(' '))
  )
}

function dumpDoctype(node) {
  const {name, publicId, systemId} = readDoctype(node.data?.written ?? '<!DOCTYPE html>').token
  const ids = publicId || systemId ? ` "${publicId ?? ''}" "${systemId ?? ''}"` : ''
  return `<!DOCTYPE ${name ?? ''}${ids}>`
}

/** html5lib parts a known prefix from its name with a space, which sorts before a colon. */
const sortKey = (name) => name.replace(/^xml:(?=lang$|space$)/, 'xml ')

/** The lines of html5lib's notation. hast has no namespaces, so they are left out on both sides. */
function dump(parent, outer, margin = '| ') {
  return parent.children.flatMap((node) => {
    if (node.type === 'text') return `${margin}"${node.value}"`
    if (node.type === 'comment') return `${margin}<!-- ${node.value} -->`
    if (node.type === 'doctype') return margin + dumpDoctype(node)
    const vocabulary = vocabularyOf(node, outer)
    const space = vocabulary === 'svg' ? 'svg' : 'html'
    const attributes = Object.entries(node.properties)
      .map(([key, value]) => [attributeName(key, space), valueText(value, infoOf(key, space))])
      .sort(([left], [right]) => (sortKey(left) < sortKey(right) ? -1 : 1))
      .map(([name, value]) => `${margin}  ${name}="${value}"`)
    const inside = vocabularyInside(node, vocabulary)
    const content = node.content
      ? [`${margin}  content`, ...dump(node.content, 'html', `${margin}    `)]
      : dump(node, inside, `${margin}  `)
    return [`${margin}<${node.tagName}>`, ...attributes, ...content]
  })
}

function withoutNamespaces(expected) {
  return expected
    .replace(/^(\| +<)(?:svg|math) /gm, '$1')
    .replace(/^(\| +(?:xlink|xml|xmlns)) (?=\w+=)/gm, '$1:')
}

test.skipIf(!hasCorpus)("the parser builds html5lib's trees, but for the known differences", () => {
  const cases = readCases()
  const differing = cases.filter(({input, context, expected}) => {
    const {tree} = parseHtml(input, {context, locate: createLocator(input)})
    const actual = dump(tree, 'html').join('\n')
    return actual !== withoutNamespaces(expected)
  })
  console.info(`${cases.length - differing.length} of ${cases.length} trees are the same`)
  expect(cases.length).toBeGreaterThan(1400)
  const known = Object.values(differences).flatMap((names) => names.split(/\s+/))
  expect(differing.map(({name}) => name).sort()).toEqual(known.sort())
})
