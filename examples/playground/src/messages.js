const severities = ['error', 'warning', 'info']

/** Lists messages, the gravest first, then in source order. Choosing one passes its place to `onChoose`. */
export function showMessages(list, messages, onChoose) {
  const rank = ({severity}) => severities.indexOf(severity)
  const offset = ({place}) => place?.start.offset ?? 0
  const sorted = messages.toSorted(
    (left, right) => rank(left) - rank(right) || offset(left) - offset(right)
  )
  list.replaceChildren(...sorted.map((message) => createRow(message, onChoose)))
}

export function countMessages(messages) {
  const counts = severities.flatMap((severity) => {
    const {length} = messages.filter((message) => message.severity === severity)
    const noun = severity === 'info' ? 'note' : severity
    return length > 0 ? `${length} ${noun}${length > 1 ? 's' : ''}` : []
  })
  return counts.join(', ') || 'none'
}

function createRow({severity, reason, ruleId, place}, onChoose) {
  const button = document.createElement('button')
  button.append(
    createCell(severity, severity),
    createCell('place', place ? `${place.start.line}:${place.start.column}` : ''),
    createCell('reason', ...markCode(reason)),
    createCell('rule', ruleId)
  )
  if (place) {
    button.title = `Show line ${place.start.line} of the source`
    button.onclick = () => onChoose(place)
  }
  const row = document.createElement('li')
  row.append(button)
  return row
}

function createCell(className, ...content) {
  const cell = Object.assign(document.createElement('span'), {className})
  cell.append(...content)
  return cell
}

/** Messages put markup between backticks. */
function markCode(text) {
  return text
    .split(/`([^`]*)`/)
    .map((piece, index) => (index % 2 ? createCell('code', piece) : piece))
}
