import tidy from 'rehype-tidy/eleventy'

export default function (eleventyConfig) {
  eleventyConfig.addPlugin(tidy, {clean: true, failOn: process.env.FAIL_ON})
  eleventyConfig.addPassthroughCopy('src/css')
  return {dir: {input: 'src'}, pathPrefix: '/allotment/'}
}
