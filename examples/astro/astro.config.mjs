import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import rehypeTidy from 'rehype-tidy'

const options = {
  clean: true,
  // In MDX, Astro's directives look like prefixed attributes: `set:html`, `transition:name`.
  stripNamespaces: {keep: ['set', 'transition', 'is', 'client']},
  // Astro makes ids from headings afterwards, and a line break in one would change its id.
  format: false,
  printMessages: true,
  failOn: 'warning'
}

export default defineConfig({
  // MDX inherits the plugins that Markdown has.
  integrations: [mdx()],
  markdown: {rehypePlugins: [[rehypeTidy, options]]}
})
