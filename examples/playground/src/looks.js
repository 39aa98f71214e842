const elements = 'p h1 h2 h3 h4 h5 h6 li pre figcaption blockquote aside address'.split(' ')

/** Lists a document's looks, each with a menu that passes another element for it to `onChoose`. */
export function showLooks(list, looks, chosen, onChoose) {
  const focused = list.contains(document.activeElement) && document.activeElement.name
  list.replaceChildren(...looks.map((look) => createRow(look, chosen[look.look], onChoose)))
  for (const menu of list.querySelectorAll('select')) if (menu.name === focused) menu.focus()
}

function createRow({look, expected, count, total, actual}, choice, onChoose) {
  const menu = create('select', {name: look, ariaLabel: `Element for ${look}`})
  menu.append(
    new Option(choice ? 'guess' : `guess: ${expected}`, ''),
    ...elements.map((tag) => new Option(tag, tag, false, tag === choice))
  )
  menu.onchange = () => onChoose(look, menu.value)
  const row = create('li')
  row.append(
    menu,
    create('span', {className: 'code', textContent: look}),
    create('span', {className: 'rule', textContent: `${count} of ${total}`}),
    create('span', {className: 'example', textContent: actual})
  )
  return row
}

function create(tag, properties) {
  return Object.assign(document.createElement(tag), properties)
}
