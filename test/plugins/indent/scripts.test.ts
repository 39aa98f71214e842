// Whitespace that a script would notice stays as it is.
import {expect, test} from 'vitest'
import {tidy} from '../../../index.js'
import {idsOf} from '../../support/messages.js'

const list = '<ul><li>High</li><li>Low</li></ul>'

function format(body, options = {}) {
  const run = (text) => tidy(text, {indent: 'auto', wrap: 60, ...options})
  const file = run(`<!doctype html><title>t</title>${body}`)
  expect(String(run(String(file)))).toBe(String(file))
  return file
}

/** `_` where a tag of the list is followed by a text node, and `.` where it is not. */
const gapsOf = (file) =>
  /<ul>(\s*)<li>High<\/li>(\s*)<li>Low<\/li>(\s*)<\/ul>/
    .exec(String(file))
    .slice(1)
    .map((gap) => (gap ? '_' : '.'))
    .join('')

test.each([
  ['a.firstChild.remove()', '.__'],
  ['a.lastChild.remove()', '__.'],
  ['a.nextSibling.hidden = true', '_..'],
  ['a.previousSibling.hidden = true', '.._'],
  ['a.childNodes[1].remove()', '...'],
  ['a.firstElementChild.nextElementSibling.remove()', '___'],
  ['a.childNodes.forEach(show)', '___'],
  ['while (a.firstChild) a.removeChild(a.firstChild)', '___'],
  ['for(;a.lastChild;)b.append(a.lastChild);', '___'],
  ['a.parentNode.insertBefore(make(b, c), a.nextSibling)', '___']
])('`%s` leaves the gaps %s', (code, gaps) => {
  const file = format(`${list}<script>${code}</script>`)
  expect(gapsOf(file)).toBe(gaps)
  expect(idsOf(file).includes('script-reads-whitespace')).toBe(gaps !== '___')
  expect(String(file)).toContain('<head>\n    <title>')
})

test('a text node that a script skips stays too', () => {
  const spaced =
    '<div><a>High</a></div> <div><a>Low</a></div><script>a.nextSibling.nextSibling</script>'
  expect(String(format(spaced, {verticalSpace: 'auto'}))).toContain('</div> <div>')
})

test('handlers and linked scripts are read, and data is not', () => {
  expect(gapsOf(format(`${list}<p onclick="this.firstChild.remove()">a</p>`))).toBe('.__')
  const linked = `${list}<script src="a.js"></script>`
  expect(gapsOf(format(linked, {readScript: (src) => src === 'a.js' && 'a.lastChild'}))).toBe('__.')
  expect(gapsOf(format(linked))).toBe('___')
  expect(gapsOf(format(`${list}<script type="application/json">"a.firstChild"</script>`))).toBe(
    '___'
  )
})

const classes = 'class="rounded outlined small secondary collapsed wide"'

test.each([
  ['button', '<script src="a.js"></script>', true],
  ['button', '', false],
  ['div', '<script src="a.js"></script>', false],
  ['div', '<script>if (a.textContent === "Show more") b()</script>', true],
  ['div', '<script>"Show more"==a.innerHTML&&b()</script>', true],
  ['div', '<script>if (a.textContent.trim() === "Show more") b()</script>', false],
  ['div', '<script>a.textContent = "Show less"</script>', false]
])('the label of a %s before `%s` is kept: %s', (tag, script, isKept) => {
  const result = String(format(`<div><${tag} ${classes}>Show more</${tag}></div>${script}`))
  expect(result.includes(`>Show more</${tag}>`)).toBe(isKept)
})
