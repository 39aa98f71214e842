import {readFile} from 'node:fs/promises'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {rehypeIndent, rehypePresentationalToCss, rehypeStripNamespaces} from 'rehype-tidy'
import {unified} from 'unified'
import {reporter} from 'vfile-reporter'

const path = 'page.html'

const file = await unified()
  .use(rehypeParse)
  .use(rehypeStripNamespaces)
  .use(rehypePresentationalToCss)
  .use(rehypeIndent, {wrap: 80})
  .use(rehypeStringify)
  .process({path, value: await readFile(path)})

console.error(reporter(file))
console.log(String(file))
