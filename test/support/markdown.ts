import fc from 'fast-check'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import rehypeTidy, * as plugins from '../../index.js'

/** Every tree plugin but the allowlist, with options that give it work to do. */
export const treePlugins = {
  rehypeAccessibility: [plugins.rehypeAccessibility, {}],
  rehypeIndent: [plugins.rehypeIndent, {}],
  rehypeMinify: [plugins.rehypeMinify, {}],
  rehypeOffice: [plugins.rehypeOffice, {force: true}],
  rehypePresentationalToCss: [plugins.rehypePresentationalToCss, {}],
  rehypeRepair: [plugins.rehypeRepair, {}],
  rehypeStripNamespaces: [plugins.rehypeStripNamespaces, {}],
  rehypeTidy: [rehypeTidy, {clean: true, stripNamespaces: true, mergeDivs: true, mergeSpans: true}]
}

export const markdownProcessor = (...used) =>
  unified().use(remarkParse).use(remarkGfm).use(remarkRehype, {allowDangerousHtml: true}).use(used)

/** Through a host that escapes `raw` nodes, as rehype-stringify does by default. */
export const guarded = (text, ...used) =>
  markdownProcessor(...used)
    .use(rehypeStringify)
    .processSync(text)

/** Through a host that prints `raw` nodes as they are. */
export const trusting = (text, ...used) =>
  markdownProcessor(...used)
    .use(rehypeStringify, {allowDangerousHtml: true})
    .processSync(text)

const tags = 'div span b em a p li ul table tr td pre h2 script textarea form svg button'.split(' ')
const attributes = ['', '', '', ' class=x', ' onclick="go()"', ' title="a&amp;b"', ' href="/b"']

export const markdownSoup = fc
  .array(
    fc.oneof(
      fc
        .tuple(fc.constantFrom(...tags), fc.constantFrom(...attributes))
        .map(([tag, rest]) => `<${tag}${rest}>`),
      fc.constantFrom(...tags).map((tag) => `</${tag}>`),
      fc.constantFrom(
        'one',
        ' two ',
        '*',
        '**',
        '[',
        '](/a)',
        '`',
        '\n',
        '\n\n',
        '\n\n',
        '\n- ',
        '\n> ',
        '\n# ',
        '<br>',
        '<!-- c -->',
        '&lt;'
      )
    ),
    {maxLength: 24, size: 'max'}
  )
  .map((parts) => parts.join(''))
