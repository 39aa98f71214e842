import {expect, test} from 'vitest'
import {describeInBrowser} from '../../support/browser.js'
import {builtSite, page} from '../../support/site.js'

// The indenter cannot see what these scripts read, so only running them tells.
const withScript = (code) =>
  page(
    `<ul id="list"><li>High</li><li>Low</li></ul><script>const first = list['first' + 'Child']; ${code}</script>`
  )

describeInBrowser('`--verify-scripts`', () => {
  test('keeps the pages whose scripts would behave otherwise, and writes the rest', () => {
    const files = {
      'throws.html': withScript("first.classList.add('now')"),
      'text.html': withScript('setTimeout(() => first.remove(), 50)'),
      'works.html': withScript("list.append('Slack')"),
      'broken-before.html': withScript('missing()'),
      'random.html': withScript('list.append(Math.random())'),
      'leaves.html': withScript("if (location.pathname === '/leaves') location.href = '/works'")
    }
    const {run, read} = builtSite(files)
    const {status, stderr} = run('--site --verify-scripts dist')
    expect(Object.keys(files).filter((name) => read(`dist/${name}`) === files[name])).toEqual([
      'throws.html',
      'text.html'
    ])
    expect(status).toBe(2)
    expect(stderr).toMatch(/throws\.html.*with its scripts on, the console would say “Cannot read/)
    expect(stderr).toMatch(/text\.html.*with its scripts on, .*the text “Low”/)
  })
})
