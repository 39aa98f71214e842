import {acceptDrops, acceptPastes} from './intake.js'
import {showLooks} from './looks.js'
import {countMessages, showMessages} from './messages.js'
import {readOptions} from './options.js'
import {showPreview} from './preview.js'
import sample from './sample.txt'
import {createTidier} from './tidier.js'

const byId = (id) => document.getElementById(id)
const [form, sourceField, resultField, copyButton] = ['options', 'source', 'result', 'copy'].map(
  byId
)
const copyLabel = copyButton.textContent

/** Text, or a file's bytes until they are edited, so that its encoding is detected. */
let input = ''
/** The option `looks`. It starts anew with each document. */
let chosenLooks = {}
const requestTidy = createTidier(showOutcome)

function update() {
  requestTidy({
    input,
    options: readOptions(form, chosenLooks),
    asMarkdown: byId('as-markdown').checked
  })
}

function chooseLook(name, tag) {
  if (tag) chosenLooks[name] = tag
  else delete chosenLooks[name]
  update()
}

function useText(text) {
  chosenLooks = {}
  sourceField.value = text
  // The field has normalized the line endings, and messages must point into what it shows.
  input = sourceField.value
  update()
}

async function useFile(file) {
  chosenLooks = {}
  sourceField.value = ''
  try {
    input = new Uint8Array(await file.arrayBuffer())
    update()
  } catch {
    input = ''
    showOutcome({problem: `Cannot read “${file.name}”. Choose an HTML file, not a folder.`})
  }
}

function showOutcome({problem = '', source, html = '', markdown, looks = [], messages = []}) {
  const result = markdown ?? html
  if (source !== undefined && typeof input !== 'string') sourceField.value = source
  showProblem(problem)
  resultField.value = result
  copyButton.disabled = result === ''
  copyButton.textContent = copyLabel
  byId('source-size').textContent = sizeOf(sourceField.value)
  byId('result-size').textContent = sizeOf(result)
  showPreview(byId('before'), sourceField.value, form.elements.css.value)
  showPreview(byId('after'), html, form.elements.css.value)
  showLooks(byId('looks'), looks, chosenLooks, chooseLook)
  byId('looks-option').textContent =
    Object.keys(chosenLooks).length > 0 ? `looks: ${JSON.stringify(chosenLooks)}` : ''
  showMessages(byId('messages'), messages, selectInSource)
  byId('message-count').textContent = countMessages(messages)
}

function showProblem(text) {
  Object.assign(byId('problem'), {textContent: text, hidden: text === ''})
}

function sizeOf({length}) {
  return `${length.toLocaleString('en')} characters`
}

/** By line and column, since a file's offsets count line endings that the field does not have. */
function selectInSource({start, end}) {
  const lines = sourceField.value.split('\n')
  const offsetOf = ({line, column}) =>
    lines.slice(0, line - 1).reduce((sum, {length}) => sum + length + 1, column - 1)
  // Focusing scrolls to a caret, though not to a range.
  sourceField.setSelectionRange(offsetOf(start), offsetOf(start))
  sourceField.focus()
  sourceField.setSelectionRange(offsetOf(start), offsetOf(end))
}

async function copyResult() {
  try {
    await navigator.clipboard.writeText(resultField.value)
    copyButton.textContent = 'Copied'
  } catch {
    resultField.select()
    showProblem('The browser refused to copy. The result is selected: press Ctrl+C or ⌘C.')
  }
}

form.oninput = update
byId('as-markdown').oninput = update
form.onsubmit = (event) => event.preventDefault()
sourceField.oninput = () => {
  input = sourceField.value
  update()
}
copyButton.onclick = copyResult
byId('sample').onclick = () => useText(sample)
byId('open').onclick = () => byId('file').click()
byId('file').onchange = ({target}) => {
  useFile(target.files[0])
  // Otherwise choosing the same file again would be no change.
  target.value = ''
}
acceptDrops(useFile)
acceptPastes({wantsText: () => byId('paste-as-text').checked, onHtml: useText, onFile: useFile})

useText(sample)
