// npm run bench:growth [NAME…]: how time and memory grow when the input grows ten times, for each
// plugin and each shape of input. Only shapes or plugins with a NAME in theirs are run.
import {tidy} from 'rehype-tidy'

const numbered = (count, make) => Array.from({length: count}, (_, index) => make(index)).join('')
const wordItem = (index) =>
  `<p class=MsoListParagraph style="mso-list:l0 level${(index % 3) + 1} lfo1"><![if !supportLists]>1. <![endif]>a<o:p></o:p></p>`

/** Each makes an input from a count; the larger count stands beside it. */
const shapes = {
  siblings: [100_000, (count) => '<p align=right class=MsoNormal>a <b>b</b></p>'.repeat(count)],
  'inline siblings': [
    100_000,
    (count) => `<p class=MsoNormal>${'<font size=2>a</font> <o:p></o:p>'.repeat(count)}`
  ],
  'table rows': [
    50_000,
    (count) => `<table cellpadding=1 class=MsoNormal>${'<tr><td>a<td>b'.repeat(count)}`
  ],
  'text in a table': [50_000, (count) => `<table>${'<b>a</b>b<tr><td>c</tr>'.repeat(count)}`],
  'list items of Word': [20_000, (count) => numbered(count, wordItem)],
  'nested blocks': [20_000, (count) => '<div align=left class=MsoNormal>a'.repeat(count)],
  'unclosed fonts': [
    20_000,
    (count) => numbered(count, (index) => `<font color=#${index} class=MsoNormal>a `)
  ],
  'nested tables': [5000, (count) => '<table border=1 class=MsoNormal><tr><td>a'.repeat(count)],
  'nested lists': [10_000, (count) => '<ul class=MsoNormal><li><a href=a>a</a>'.repeat(count)],
  'stray end tags': [20_000, (count) => '<span>a'.repeat(count) + '</i>'.repeat(count)],
  'misnested tags': [50_000, (count) => '<b><p>a</b>b</p>'.repeat(count)],
  attributes: [
    100_000,
    (count) => `<p class=MsoNormal ${numbered(count, (index) => `o:a${index}=b `)}>a`
  ],
  ids: [
    50_000,
    (count) =>
      numbered(count, (index) => `<section id=a${index}><a href=#a${index}>a</a></section>`)
  ],
  'CSS rules': [
    100_000,
    (count) =>
      `<style>${numbered(count, (index) => `.a${index} b{display:block}`)}</style>${numbered(count, (index) => `<p class="a${index} MsoNormal"><b>a</b>`)}`
  ],
  'scoped rules': [
    20_000,
    (count) =>
      `<style>${numbered(count, (index) => `li[data-v-${index}]{display:inline}`)}</style><ul class=MsoNormal>${numbered(count, (index) => `<li data-v-${index}>a</li>`)}</ul>`
  ],
  'custom properties': [
    1000,
    (count) =>
      `<style>${numbered(12, (index) => `div${':hover'.repeat((index % 3) + 1)}{--v${Math.floor(index / 3)}:var(--v${(Math.floor(index / 3) + 1) % 4},block)}`)}div{display:var(--v0)}</style>${`${'<div class=MsoNormal>a'.repeat(32)}${'</div>'.repeat(32)}`.repeat(count)}`
  ],
  'a data URL': [
    10_000_000,
    (count) => `<p class=MsoNormal><img src="data:image/png;base64,${'A'.repeat(count)}">`
  ],
  words: [1_000_000, (count) => `<p class=MsoNormal>${'wörd &amp; '.repeat(count)}`],
  'unclosed comments': [200_000, (count) => '<!-- a'.repeat(count)],
  'unclosed quotes': [200_000, (count) => `<a b="${'<a b=c '.repeat(count)}`],
  'unclosed templates': [100_000, (count) => '{{ a <% b {% c <# '.repeat(count)],
  'unclosed PHP': [100_000, (count) => '<?php /* a ?>'.repeat(count)],
  'template branches': [20_000, (count) => '<div>{% if a %}<b>{% endif %}c</div>'.repeat(count)]
}

const quiet = {repair: false, format: false}
const plugins = {
  'parse and print': quiet,
  indent: {repair: false, indent: 'auto'},
  repair: {format: false},
  stripNamespaces: {...quiet, stripNamespaces: true},
  allowlist: {...quiet, allowlist: true},
  clean: {...quiet, clean: true},
  minify: {repair: false, minify: true},
  office: {...quiet, office: true},
  accessibility: {...quiet, accessibilityCheck: 3},
  xhtml: {...quiet, outputXhtml: true},
  xml: {inputXml: true, maxDepth: 0}
}

function measure(input, options, rounds) {
  const best = {time: Infinity, memory: Infinity}
  for (let round = 0; round < rounds; round++) {
    globalThis.gc()
    const before = process.memoryUsage().heapUsed
    const start = performance.now()
    tidy(input, options)
    best.time = Math.min(best.time, performance.now() - start)
    best.memory = Math.min(best.memory, process.memoryUsage().heapUsed - before)
  }
  return best
}

const asked = process.argv.slice(2)
const pick = (table) => {
  const named = Object.entries(table).filter(([name]) => asked.some((part) => name.includes(part)))
  return named.length > 0 ? named : Object.entries(table)
}
const ratios = {time: [], memory: []}
for (const [shape, [count, make]] of pick(shapes)) {
  const [small, large] = [make(count / 10), make(count)]
  const cells = pick(plugins).map(([plugin, options]) => {
    const [before, after] = [measure(small, options, 3), measure(large, options, 2)]
    // Below these, the clock and the heap show only noise.
    const time = after.time / Math.max(before.time, 5)
    const memory = after.memory / Math.max(before.memory, 2e6)
    ratios.time.push(time)
    ratios.memory.push(memory)
    return `${plugin} ${time.toFixed(0)}/${memory.toFixed(0)}${time > 15 || memory > 15 ? ` (${after.time.toFixed(0)} ms!)` : ''}`
  })
  console.log(`${shape}: ${cells.join(', ')}`)
}
for (const [name, list] of Object.entries(ratios)) {
  list.sort((left, right) => left - right)
  console.log(
    `${name}: median ${list[list.length >> 1].toFixed(1)}, most ${list.at(-1).toFixed(1)}, above 15: ${list.filter((ratio) => ratio > 15).length} of ${list.length}`
  )
}
