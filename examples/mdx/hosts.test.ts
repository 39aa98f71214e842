// Next and Docusaurus both hand their `rehypePlugins` to @mdx-js/mdx. These are the options that matter to a plugin.
import {evaluate, nodeTypes} from '@mdx-js/mdx'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import * as developmentRuntime from 'react/jsx-dev-runtime'
import * as runtime from 'react/jsx-runtime'
import rehypeRaw from 'rehype-raw'
import remarkGfm from 'remark-gfm'
import {expect, onTestFinished, test, vi} from 'vitest'
import rehypeTidy from '../../index.js'

const tidy = [rehypeTidy, {clean: true, stripNamespaces: true}]
const source =
  '# Rota\n\nA <font color="red">*hot*</font> day.<o:p></o:p>\n\n| Day |\n| - |\n| Mon |'

const hosts = {
  Next: {format: 'mdx', rehypePlugins: [tidy]},
  'Next in development': {format: 'mdx', development: true, rehypePlugins: [tidy]},
  'Docusaurus on plain Markdown': {
    format: 'md',
    rehypePlugins: [[rehypeRaw, {passThrough: nodeTypes}], tidy]
  }
}

test.each(Object.entries(hosts))('with the options of %s', async (_, options) => {
  const complain = vi.spyOn(console, 'error')
  onTestFinished(() => complain.mockRestore())
  const {default: Content} = await evaluate(source, {
    ...(options.development ? developmentRuntime : runtime),
    ...options,
    remarkPlugins: [remarkGfm],
    useMDXComponents: () => ({h1: 'h2'})
  })

  const html = renderToStaticMarkup(createElement(Content))
  expect(html).toContain('<h2>Rota</h2>')
  expect(html).toContain('<p>A <span style="color:red"><em>hot</em></span> day.</p>')
  expect(html).toContain('<table><thead><tr><th>Day</th></tr></thead><tbody><tr><td>Mon</td>')
  expect(complain).not.toHaveBeenCalled()
})
