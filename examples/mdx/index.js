import {readFile} from 'node:fs/promises'
import {evaluate} from '@mdx-js/mdx'
import {createElement} from 'react'
import {renderToString} from 'react-dom/server'
import * as runtime from 'react/jsx-runtime'
import rehypeTidy from 'rehype-tidy'
import remarkGfm from 'remark-gfm'

const path = 'post.mdx'

const {default: Post} = await evaluate(
  {path, value: await readFile(path)},
  {
    ...runtime,
    remarkPlugins: [remarkGfm],
    rehypePlugins: [[rehypeTidy, {clean: true, stripNamespaces: true, printMessages: 'warning'}]]
  }
)

function Note({kind, children}) {
  return createElement('aside', {className: kind}, children)
}

console.log(renderToString(createElement(Post, {components: {Note}})))
