/** The options of `tidy()` that the form and the chosen looks stand for. */
export function readOptions(form, looks) {
  const fields = new FormData(form)
  const preset = fields.get('allowlist')
  const css = fields.get('css')
  return {
    office: fields.has('office') && {looks},
    clean: fields.has('clean'),
    stripNamespaces: fields.has('stripNamespaces'),
    allowlist: preset ? {preset} : false,
    indent: fields.has('indent') && 'auto',
    wrap: Number(fields.get('wrap')),
    showBodyOnly: fields.has('showBodyOnly'),
    outputXhtml: fields.has('outputXhtml'),
    styleSheets: css.trim() ? [css] : [],
    validate: fields.has('validate'),
    accessibilityCheck: fields.has('accessibilityCheck') ? 2 : 0
  }
}
