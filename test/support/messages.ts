export function severityOf(message) {
  return message.fatal ? 'error' : message.fatal === false ? 'warning' : 'info'
}

export function describeMessage(message) {
  const place = `${message.line ?? '-'}:${message.column ?? '-'}`
  return `${place} ${severityOf(message)} ${message.ruleId}: ${message.reason}`
}

export function idsOf(file) {
  return file.messages.map((message) => message.ruleId)
}

export function warningsOf(file) {
  return file.messages.filter((message) => message.fatal !== undefined).map(describeMessage)
}
