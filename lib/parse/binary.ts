const saveAsHtml = 'save it as a web page first'
const notMarkup = 'pass a page instead'

/** The first bytes of common files, read as Latin-1. */
const signatures: [RegExp, string, string][] = [
  [/^PK\x03\x04[\s\S]*word\//, 'a Word document (.docx)', saveAsHtml],
  [/^PK\x03\x04[\s\S]*xl\//, 'an Excel workbook (.xlsx)', saveAsHtml],
  [/^PK\x03\x04[\s\S]*epub\+zip/, 'an EPUB book', 'unpack it first'],
  [/^PK\x03\x04[\s\S]*opendocument/, 'an OpenDocument file', saveAsHtml],
  [
    /^PK[\x03\x05][\x04\x06]/,
    'a ZIP archive, such as a .docx',
    'unpack it, or save it as a web page first'
  ],
  [/^\xD0\xCF\x11\xE0/, 'an old Office file (.doc, .xls or .msg)', saveAsHtml],
  [/^%PDF-\d/, 'a PDF document', saveAsHtml],
  [/^\{\\rtf1/, 'an RTF document', saveAsHtml],
  [/^\x89PNG/, 'a PNG picture', notMarkup],
  [/^\xFF\xD8\xFF/, 'a JPEG picture', notMarkup],
  [/^GIF8[79]a/, 'a GIF picture', notMarkup],
  [/^RIFF[\s\S]{4}WEBP/, 'a WebP picture', notMarkup],
  [/^\x1F\x8B/, 'a gzip archive', 'unpack it first'],
  [/^\xFF\xFE\0\0|^\0\0\xFE\xFF/, 'UTF-32 text', 'save it as UTF-8 first']
]

/** What a file is, and what to do about it, if it is known not to be markup. */
export function identifyBinary(start: string): {actual: string; advice: string} | undefined {
  const found = signatures.find(([signature]) => signature.test(start))
  return found && {actual: found[1], advice: found[2]}
}

/** Text has next to no control characters. Clipboard data may end in some, so only the start counts. */
export function identifyNoise(text: string): {actual: string; advice: string} | undefined {
  const start = text.slice(0, 1024)
  if (/^\s*<[!?a-z]/i.test(start)) return undefined
  const controls = start.match(/[\0-\x08\x0E-\x1A\x1C-\x1F]/g)?.length ?? 0
  return controls > 3 && controls > start.length / 20
    ? {actual: 'binary data', advice: notMarkup}
    : undefined
}
