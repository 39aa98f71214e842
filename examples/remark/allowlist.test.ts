import rehypeHighlight from 'rehype-highlight'
import rehypeKatex from 'rehype-katex'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {rehypeAllowlist} from '../../index.js'
import {allowlist} from './allowlist.js'

const formulas = String.raw`
  \sqrt[3]{\frac{a}{b}} + \binom{n}{k} + \sqrt{x_i^2}
  \sum_{i=1}^n \int_0^\infty \lim_{x \to 0} \left( \vec{v} \middle| \hat{x} \right) \Big[
  \begin{pmatrix} a & b \\ c & d \end{pmatrix} \begin{array}{c|c} 1 & 2 \\ \hline 3 & 4 \end{array}
  \begin{aligned} a &= \mathbb{R} \quad \text{if} \\ b &= \operatorname{f}(x) \end{aligned} \tag{1}
  \color{red} \cancel{x} \boxed{y} \underline{z} \overbrace{a}^b \phantom{c} \xrightarrow{d} \large e`

const documents = {
  'highlighted code': '```js\nlet  a = "<b>" // c\n```',
  'a table': '| a | b |\n| :- | -: |\n| ~~1~~ | 2 |',
  'a task list': '- [x] a\n- [ ] b',
  footnotes: 'a[^1] b[^1]\n\n[^1]: c',
  KaTeX: formulas.replace(/^ +(.*)/gm, (_, formula) => `$$\n${formula}\n$$\n`)
}

const render = (markdown, options) =>
  unified()
    .use([remarkParse, remarkGfm, remarkMath, remarkRehype, rehypeKatex, rehypeHighlight])
    .use(options ? [[rehypeAllowlist, options]] : [])
    .use(rehypeStringify)
    .processSync(markdown)

test.each(Object.entries(documents))('the allowlist keeps %s whole', (_, markdown) => {
  const {value, messages} = render(markdown, allowlist)
  expect(messages.map(({reason}) => reason)).toEqual([])
  expect(value).toBe(render(markdown).value)
})
