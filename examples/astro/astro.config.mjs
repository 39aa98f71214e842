import mdx from '@astrojs/mdx'
import react from '@astrojs/react'
import {defineConfig} from 'astro/config'
import rehypeTidy from 'rehype-tidy'
import tidy from 'rehype-tidy/astro'

const options = {
  clean: true,
  stripNamespaces: true,
  printMessages: true,
  failOn: 'warning'
}

export default defineConfig({
  base: '/allotment',
  build: {inlineStylesheets: 'never'},
  // The integration tidies the built pages.
  integrations: [mdx(), react(), tidy({failOn: 'warning'})],
  // The plugin cleans Markdown and MDX, and its messages point into their source.
  markdown: {rehypePlugins: [[rehypeTidy, options]]}
})
