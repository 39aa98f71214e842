// node bench/large-sheet.mjs: 1,000 pages with and without a 3 MB sheet of utility classes, as Tailwind writes them.
import {tidy} from 'rehype-tidy'

const values = [
  'display:flex',
  'display:inline-block',
  'white-space:nowrap',
  'margin:1px;padding:2px',
  'color:rgb(1 2 3/var(--o))'
]
let sheet = '@layer base{*,::before,::after{box-sizing:border-box}}'
for (let index = 0; sheet.length < 3_000_000; index++) {
  const body = `{${values[index % values.length]}}`
  sheet += `.u${index}${body}.group:hover .g\\:u${index}${body}@media (min-width:768px){.md\\:u${index}${body}}`
}

const card = (index) =>
  `<div class="u${index} md:u${index + 1} group"><h2 class="u${index + 2}">Title</h2><p class="g:u${index + 3}">Some <b>words</b> in a card.</p></div>`
const pages = Array.from({length: 1000}, (_, page) => {
  const cards = Array.from({length: 100}, (_, index) => card(page * 7 + index)).join('')
  return `<!DOCTYPE html><title>t</title><link rel="stylesheet" href="site.css">${cards}`
})

function seconds(css, some = pages) {
  const start = performance.now()
  for (const page of some) tidy(page, {indent: 'auto', readStyleSheet: () => css})
  return (performance.now() - start) / 1000
}

seconds('p{display:block}', pages.slice(0, 200))
const [without, withSheet] = [seconds(''), seconds(sheet)]
console.log(
  `empty sheet: ${without.toFixed(1)} s; 3 MB sheet: ${withSheet.toFixed(1)} s, ${(withSheet / without).toFixed(2)} times as long`
)
