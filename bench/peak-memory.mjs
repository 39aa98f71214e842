// peak-memory.mjs ours|stock FILE: prints the most memory that one page takes, in megabytes.
import fs from 'node:fs'

const [subject, path] = process.argv.slice(2)
const page = fs.readFileSync(path)
if (subject === 'ours') {
  const {tidy} = await import('rehype-tidy')
  Buffer.from(tidy(page, {indent: 'auto', wrap: 80}).value)
} else {
  const [{unified}, ...plugins] = await Promise.all(
    ['unified', 'rehype-parse', 'rehype-format', 'rehype-stringify'].map((name) => import(name))
  )
  Buffer.from(
    unified()
      .use(plugins.map((plugin) => plugin.default))
      .processSync(page).value
  )
}
console.log(Math.round(process.resourceUsage().maxRSS / 1024))
