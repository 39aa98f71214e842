/** Passes on what is dropped anywhere on the page. */
export function acceptDrops(onFile) {
  const holdsFiles = (event) => event.dataTransfer.types.includes('Files')
  const markDragging = (isOn) => document.body.classList.toggle('dragging', isOn)

  document.addEventListener('dragover', (event) => {
    if (!holdsFiles(event)) return
    event.preventDefault()
    markDragging(true)
  })
  document.addEventListener('dragleave', (event) => markDragging(event.relatedTarget !== null))
  document.addEventListener('drop', (event) => {
    markDragging(false)
    if (!holdsFiles(event)) return
    event.preventDefault()
    onFile(event.dataTransfer.files[0])
  })
}

/** Passes on a paste's HTML, of which a text field would take only the words. */
export function acceptPastes({wantsText, onHtml, onFile}) {
  document.addEventListener('paste', (event) => {
    const {clipboardData, target} = event
    if (target.matches?.('[type=number]') || wantsText()) return
    const html = clipboardData.getData('text/html')
    const [file] = clipboardData.files
    // Code editors also offer HTML: a coloured picture of the markup, which is not what is meant.
    if (/^\s*<[!?a-z]/i.test(clipboardData.getData('text/plain'))) return
    if (!html && !file) return
    event.preventDefault()
    if (html) onHtml(html)
    else onFile(file)
  })
}
