// Runs the examples of docs/messages/*.md: under each rule, a `wrong` block must draw it and a
// `right` block must not. The fence line may go on with a way to run the block, then options.
import fs from 'node:fs'
import path from 'node:path'
import {compileSync} from '@mdx-js/mdx'
import rehypeParse from 'rehype-parse'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {rehypeTidy, tidy} from '../../index.js'
import {wholeRulebook} from '../../lib/rules/rulebook.js'
import {idsOf} from '../support/messages.js'
import {root} from '../support/paths.js'

const folder = path.join(root, 'docs', 'messages')
const example = /^```\w+ (wrong|right)(?: ([a-z][\w-]*))?(?: (\{.*\}))?\n([^]*?)\n```$/gm

function afterStockParser(markup, options, file) {
  const processor = unified().use(rehypeParse).use(rehypeTidy, options)
  processor.runSync(processor.parse(markup), file)
}

const sheets = {
  'tide.css': '',
  'huge.css': ' '.repeat(10_000_001),
  'imports-itself.css': '@import "imports-itself.css";'
}

const siteOptions = {
  formatEmbedded: (code) => JSON.stringify(JSON.parse(code)),
  readStyleSheet(href) {
    if (!(href in sheets)) throw new Error('there is no such file')
    return sheets[href]
  }
}

function afterMarkdown(markup, options, file) {
  const processor = unified()
    .use(remarkParse)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeTidy, options)
  processor.runSync(processor.parse(markup), file)
}

/**
 * The way `rehype-parse` uses that parser, and `stock` does so without the source text. `markdown`
 * and `mdx` read the block as those, `file` names it `page.html`, and `site` has a few style sheets and a formatter. Any other word is the encoding to save the block in.
 */
function idsDrawn(markup, way, options) {
  const file = new VFile(way === 'stock' ? undefined : markup)
  try {
    if (way === 'stock' || way === 'rehype-parse') afterStockParser(markup, options, file)
    else if (way === 'markdown') afterMarkdown(markup, options, file)
    else if (way === 'mdx')
      return idsOf(compileSync(file, {rehypePlugins: [[rehypeTidy, options]]}))
    else if (way === 'file') tidy(Object.assign(file, {path: 'page.html'}), options)
    else if (way === 'site') tidy(file, {...options, ...siteOptions})
    else tidy(Object.assign(file, {value: way ? Buffer.from(markup, way) : markup}), options)
  } catch (error) {
    if (!file.messages.includes(error)) throw error
  }
  return idsOf(file)
}

// The command's examples need a process: see e2e/browser/command-reference.test.ts.
for (const name of fs.readdirSync(folder).filter((name) => name !== 'command.md')) {
  describe(name, () => {
    const sections = fs.readFileSync(path.join(folder, name), 'utf8').split(/^### /m).slice(1)
    test.each(sections.map((section) => [section.split('`')[1], section]))('%s', (id, section) => {
      expect(wholeRulebook.rules).toHaveProperty(id)
      const examples = [...section.matchAll(example)]
      expect(new Set(examples.map(([, kind]) => kind))).toEqual(new Set(['wrong', 'right']))
      for (const [, kind, way, options = '{}', markup] of examples) {
        const ids = idsDrawn(markup, way, JSON.parse(options))
        if (kind === 'wrong') expect(ids).toContain(id)
        else expect(ids).not.toContain(id)
      }
    })
  })
}

test('every rule has a section, and every finer id is named', () => {
  const pages = fs
    .readdirSync(folder)
    .map((name) => fs.readFileSync(path.join(folder, name), 'utf8'))
    .join('')
  const sections = new Map(pages.split('### `').map((section) => [section.split('`')[0], section]))
  const isMissing = ([id, finer]) => !sections.get(id)?.includes(finer ? `\`${finer}\`` : '')
  expect(Object.keys(wholeRulebook.rules).filter((id) => isMissing(id.split('/')))).toEqual([])
})
