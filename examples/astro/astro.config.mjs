import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import rehypeTidy from 'rehype-tidy'

const options = {
  clean: true,
  stripNamespaces: true,
  printMessages: true,
  failOn: 'warning'
}

export default defineConfig({
  // MDX inherits the plugins that Markdown has.
  integrations: [mdx()],
  markdown: {rehypePlugins: [[rehypeTidy, options]]}
})
