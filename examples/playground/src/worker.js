// Tidying happens off the page's thread, so that a large file does not freeze it.
import rehypeRemark from 'rehype-remark'
import {rehypeTidyParse, tidy} from 'rehype-tidy'
import {handlers} from 'rehype-tidy/markdown'
import remarkGfm from 'remark-gfm'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'

const toMarkdown = unified()
  .use(rehypeTidyParse)
  .use(rehypeRemark, {handlers})
  .use(remarkGfm)
  .use(remarkStringify, {bullet: '-'})

self.onmessage = ({data}) => {
  try {
    self.postMessage(run(data))
  } catch (error) {
    self.postMessage({problem: error.message})
  }
}

function run({input, options, asMarkdown}) {
  const looks = []
  const onMessage = (_, {id, args}) => void (id === 'office-look' && looks.push(args))
  const file = tidy(input, {...options, onMessage})
  const source = typeof input === 'string' ? input : decode(input)
  const html = String(file)
  const markdown = asMarkdown ? String(toMarkdown.processSync(html)) : undefined
  return {source, html, markdown, looks, messages: file.messages.map(describe)}
}

/** The parser finds the encoding, and leaves the text as the file's value. */
function decode(bytes) {
  const file = new VFile({value: bytes})
  unified().use(rehypeTidyParse).parse(file)
  return String(file)
}

function describe({fatal, reason, ruleId, place}) {
  const severity = fatal ? 'error' : fatal === false ? 'warning' : 'info'
  return {severity, reason, ruleId, place}
}
