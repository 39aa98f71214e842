import {tidy} from 'rehype-tidy'
import {VFile} from 'vfile'

export default function (eleventyConfig) {
  eleventyConfig.addTransform('tidy', function (content) {
    // A transform gets every output, also feeds, and pages that are not written at all.
    const {outputPath} = this.page
    if (!outputPath || !outputPath.endsWith('.html')) return content

    const file = tidy(
      new VFile({path: outputPath, value: content}),
      // With `auto`, a fragment gains no `html`, `head` or `body`.
      {clean: true, indent: 'auto', showBodyOnly: 'auto', printMessages: 'warning'}
    )
    return String(file)
  })

  return {dir: {input: 'src'}}
}
