// Tidying happens off the page's thread, so that a large file does not freeze it.
import {rehypeTidyParse, tidy} from 'rehype-tidy'
import {unified} from 'unified'
import {VFile} from 'vfile'

self.onmessage = ({data: {input, options}}) => {
  try {
    self.postMessage(run(input, options))
  } catch (error) {
    self.postMessage({problem: error.message})
  }
}

function run(input, options) {
  const file = tidy(input, options)
  const source = typeof input === 'string' ? input : decode(input)
  return {source, result: String(file), messages: file.messages.map(describe)}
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
