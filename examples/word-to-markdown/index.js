import {readFile} from 'node:fs/promises'
import rehypeRemark from 'rehype-remark'
import {rehypeOffice, rehypeTidyParse} from 'rehype-tidy'
import {handlers} from 'rehype-tidy/markdown'
import remarkGfm from 'remark-gfm'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'

const [path] = process.argv.slice(2)
if (!path) {
  console.error('Usage: node index.js <file that Word saved as a web page>')
  process.exit(2)
}

const file = await unified()
  // Word saves in windows-1252 or UTF-16. Given the bytes, this parser finds out which.
  .use(rehypeTidyParse)
  .use(rehypeOffice)
  .use(rehypeRemark, {handlers})
  .use(remarkGfm)
  .use(remarkStringify, {bullet: '-'})
  .process({path, value: await readFile(path)})

process.stdout.write(String(file))
