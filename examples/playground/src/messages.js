const severities = ['error', 'warning', 'info']

/** Lists messages, the gravest first. Choosing one passes its place to `onChoose`. */
export function showMessages(list, messages, onChoose) {
  const rank = ({severity}) => severities.indexOf(severity)
  const sorted = messages.toSorted((left, right) => rank(left) - rank(right))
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
    createCell('reason', reason),
    createCell('rule', ruleId)
  )
  if (place) button.onclick = () => onChoose(place)
  const row = document.createElement('li')
  row.append(button)
  return row
}

function createCell(className, textContent) {
  return Object.assign(document.createElement('span'), {className, textContent})
}
