import {readFile} from 'node:fs/promises'
import rehypeHighlight from 'rehype-highlight'
import rehypeKatex from 'rehype-katex'
import rehypeStringify from 'rehype-stringify'
import rehypeTidy from 'rehype-tidy'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {reporter} from 'vfile-reporter'
import {allowlist} from './allowlist.js'

const path = 'post.md'

const file = await unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkMath)
  // Without this, remark-rehype drops the raw HTML before any plugin sees it.
  .use(remarkRehype, {allowDangerousHtml: true})
  .use(rehypeKatex)
  .use(rehypeHighlight)
  .use(rehypeTidy, {clean: true, stripNamespaces: true, allowlist})
  .use(rehypeStringify)
  .process({path, value: await readFile(path)})

console.error(reporter(file))
console.log(String(file))
