import {expect, test} from 'vitest'
import {tidy} from '../../../index.js'
import {describeInBrowser, lookOfSections} from '../../support/browser.js'

const picture = `src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='30' height='40'/%3E"`
const block = '<table><tr><td>t</td></tr></table><div style="width:50px">b</div>'
const each = (values, make) => values.split('|').map(make)
const table = (attributes, cell = '') =>
  `<table ${attributes}><colgroup><col></colgroup><tr><td ${cell}>a b c<td>d</tr><tbody><tr><th>e<td><table><tr><td>f</table></table>z`
const alignments =
  'left|right|center|middle|justify|absmiddle|abscenter|top|bottom|texttop|absbottom|baseline|CENTER|nonsense|'

const presentational = [
  ...each(
    '1|2|7|9|0|+1|-1|+9|-7| 4 |3px|x|',
    (size) => `<font size="${size}">a<font size="+1">b</font></font>`
  ),
  ...each(
    'red|#f00|f00|ff0000|chucknorris|#12345|transparent|rgb(1,2,3)| blue |',
    (color) => `<font color="${color}">a</font>`
  ),
  ...each(
    "Arial|Times New Roman, serif|'a b', monospace|Arial,|3 of 9|a;color:red|monospace|宋体|inherit|",
    (face) => `<font face="${face}">a</font>`
  ),
  ...each('big|tt|strike|nobr|center|basefont size=7 color=red', (tag) => `a<${tag}>b c${block}`),
  ...each('p|div|h1|span|ul|caption|legend|address', (tag) =>
    each(alignments, (align) => `<fieldset><${tag} align="${align}">a${block}</fieldset>`)
  ).flat(),
  ...each(
    alignments,
    (align) =>
      `a<img ${picture} align="${align}">b<input align="${align}"><input type=image ${picture} align="${align}">`
  ),
  ...each(
    alignments,
    (align) =>
      `a<iframe align="${align}"></iframe><button align="${align}" style="width:90px">b</button><hr width=50% align="${align}">`
  ),
  ...each(alignments, (align) =>
    table(`width=300 height=150 align="${align}"`, `align="${align}" valign="${align}"`)
  ),
  ...each(
    'hspace=5 vspace=7|border=3|border=x|border=0|hspace=10%|valign=top',
    (attributes) => `<a href=#>a<img ${picture} ${attributes}><input ${attributes}></a>`
  ),
  ...each('|border|border=0|border=3|border=x|border=-1|border=2px', (border) =>
    each(
      '|bordercolor=red|rules=all|rules=rows|rules=cols|rules=groups|rules=none|frame=void|frame=hsides|frame=box rules=all|frame=lhs bordercolor=red',
      (other) => table(`${border} ${other}`)
    )
  ).flat(),
  ...each(
    'cellpadding=7|cellpadding=0|cellpadding|cellpadding=x|cellpadding=5%|cellspacing=9|cellspacing=5%|cellspacing=x|width=0|width=50%|width=2*|hspace=20 vspace=20|bgcolor=red|background=x.png',
    (attributes) => table(attributes)
  ),
  ...each(
    'nowrap|nowrap width=10|nowrap width=200|nowrap width=5%|nowrap style=width:90pt|width=0|height=70|bgcolor=teal',
    (cell) => table('width=30', cell)
  ),
  ...each(
    'size=1|size=2|size=9|size=0|size=x|noshade|noshade size=6|color=red|color=red noshade size=4|color|width=0|width=99',
    (attributes) => `<hr ${attributes}>a`
  ),
  ...each(
    'all|left|right|both|none|',
    (clear) => `<img ${picture} align=left>a<br clear="${clear}">b`
  ),
  ...each(
    'disc|SQUARE|none|a|I|1',
    (type) => `<ul type=${type}><li>a<li type=${type}>b</ul><ol><li type=${type}>c</ol>`
  ),
  '<p class="ruled" align="right">a</p><font class="ruled" color="red">b</font>',
  `<table cellpadding=9><tr><td class="ruled" bgcolor="red">a<td>b</table>`
]

const whitespace = [
  '<div class="in">a</div><div class="in">b</div> <div class="in">c</div>',
  '<p class="marked">a long text that has to be wrapped, since it is longer than the line</p>',
  'a<div style="float:right"><p>b</p></div>c<div hidden><p>x</p></div>d<script></script>e<!---->f',
  '<div class="kept"><p>a   b </p>\n<p> c</p></div>',
  '<div class="row"><span>a</span><span>b</span>c<!---->d</div>',
  '<ul style="list-style-position:inside"><li>a long text that has to be wrapped, since it is long<li><p>b</ul>',
  '<details><summary>a long text that has to be wrapped, since it is long</summary>b</details>',
  '<details open class="row"><summary>a</summary><a href="#">a long text</a><a href="#">and another</a></details>',
  '<details class="plus"><summary>a long text that has to be wrapped, since it is long</summary>b</details>',
  `<div style="list-style:inside '+'"><ul style="list-style:inherit"><li>a long text that has to be wrapped, since it is long</ul></div>`,
  '<x-a><template shadowrootmode="open"><pre><slot></slot></pre></template>a long text that is\n  kept as it is written</x-a>',
  '<div contenteditable="plaintext-only">a long text that is\n  kept as it is written</div>',
  '<li>an item without a list, and a text that has to be wrapped</li>',
  '<p class="void"></p><p class="void"> </p><p class="void"><!----></p>a',
  '<b>a<br></b>b<br class="gone">c<button>a long text that has to be wrapped, in a button</button>d',
  '<a href="#"><div>a</div></a><span> <div>b</div> c</span>',
  '<div><span class="print">a</span><span class="print">b</span></div>',
  '<table><tr><td class="in">a</td><td class="in">b</td></tr></table>'
]

const css = `
  section {clear: both; display: flow-root}
  .ruled {text-align: left; color: green; background: blue; padding: 2px}
  .in {display: inline} .kept {white-space: pre-wrap} .row {display: flex} .gone {display: none}
  .marked::before {content: "["} .marked::after {content: "]"} .void:empty {height: 9px}
  .plus ::marker {content: "+"}
  @media print {.print {display: block}}`

const doctypes = {
  standards: '<!doctype html>',
  quirks: '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">'
}

describeInBrowser('the page looks the same', (session) => {
  async function differences(doctype, samples, options) {
    // Each sample is closed by parsing it alone.
    const closed = samples.map((sample) =>
      String(tidy(`${doctype}<body>${sample}`, {showBodyOnly: true, format: false, repair: false}))
    )
    const html = `${doctype}<title>t</title><style>${css}</style><body text=navy link=green>${closed.map((sample) => `<section>${sample}</section>`).join('')}`
    const output = String(tidy(html, options))
    const before = await lookOfSections(session.page, html)
    const after = await lookOfSections(session.page, output)
    expect(after).toHaveLength(samples.length)
    const changed = samples.flatMap((sample, index) => {
      const at = before[index].findIndex((seen, position) => seen !== after[index][position])
      return at === -1 ? [] : [`${sample}\n${before[index][at]}\n${after[index][at]}`]
    })
    return {changed, output}
  }

  for (const [mode, doctype] of Object.entries(doctypes)) {
    test.each(['classes', 'inline'])(`after conversion to %s, in ${mode} mode`, async (output) => {
      const result = await differences(doctype, presentational, {clean: {output}})
      expect(result.changed).toEqual([])
      expect(result.output).not.toMatch(/<(?:font|center|big|tt)\b| (?:align|bgcolor|cellpadding)=/)
    })

    test.each([true, 'auto', false])(`after indenting with %s, in ${mode} mode`, async (indent) => {
      expect((await differences(doctype, whitespace, {indent, wrap: 30})).changed).toEqual([])
    })
  }
})
