// node bench/unseen-css.mjs SITES: how many pages keep their look when their sheets are withheld.
// node bench/unseen-css.mjs --readmes: the same for the READMEs in node_modules, under GitHub's CSS.
import fs from 'node:fs'
import path from 'node:path'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import rehypeTidy, {tidy} from '../dist/index.js'
import {openComparer} from './same-look.mjs'

function* sitePages(folder) {
  for (const root of fs.readdirSync(folder).map((name) => path.join(folder, name))) {
    for (const name of fs
      .readdirSync(root, {recursive: true})
      .filter((name) => name.endsWith('.html'))) {
      const before = fs.readFileSync(path.join(root, name))
      yield [
        {path: path.join(root, name), root},
        before,
        String(tidy(before, {indent: 'auto', wrap: 80}))
      ]
    }
  }
}

function* readmes() {
  const root = 'node_modules/github-markdown-css'
  const render = (text, plugins) =>
    `<!DOCTYPE html><link rel="stylesheet" href="/github-markdown-light.css"><article class="markdown-body">${unified().use(remarkParse).use(remarkGfm).use(remarkRehype, {allowDangerousHtml: true}).use(plugins).use(rehypeStringify, {allowDangerousHtml: true}).processSync(text)}</article>`
  const names = fs.readdirSync('node_modules').flatMap((name) =>
    fs.statSync(`node_modules/${name}`).isDirectory()
      ? fs
          .readdirSync(`node_modules/${name}`)
          .filter((file) => /^readme\.md$/i.test(file))
          .map((file) => `${name}/${file}`)
      : []
  )
  for (const name of names.filter((_, index) => index % 3 === 0)) {
    const text = fs.readFileSync(`node_modules/${name}`, 'utf8')
    yield [
      {path: `${root}/${name.replace('/', '-')}.html`, root},
      render(text, []),
      render(text, [rehypeTidy])
    ]
  }
}

const comparer = await openComparer()
const totals = {pages: 0, same: 0, blocks: 0, onOwnLine: 0}
for (const [input, before, after] of process.argv[2] === '--readmes'
  ? readmes()
  : sitePages(process.argv[2])) {
  const difference = await comparer.difference(input, before, after)
  if (difference) console.log(`${input.path}: ${difference}`)
  const blocks = [...after.matchAll(/(\n *)?<(?:p|h[1-6]|ul|ol|dl|table|tr|main|section)[ >]/g)]
  totals.pages++
  totals.same += Number(!difference)
  totals.blocks += blocks.length
  totals.onOwnLine += blocks.filter(([, margin]) => margin).length
}
await comparer.close()
console.log(
  `${totals.same} of ${totals.pages} look the same; ${Math.round((100 * totals.onOwnLine) / totals.blocks)}% of blocks start a line`
)
