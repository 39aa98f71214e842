import fc from 'fast-check'

/** How each engine writes a value, a choice and a loop. */
export const dialects = {
  nunjucks: {
    value: '{{ name }}',
    choice: ['{% if on %}', '{% else %}', '{% endif %}'],
    loop: ['{%- for a in list %}', '{% endfor -%}']
  },
  liquid: {
    value: '{{- name | upcase }}',
    choice: ['{% if on %}', '{% else %}', '{% endif %}'],
    loop: ['{% for a in list %}', '{% endfor %}']
  },
  ejs: {
    value: '<%= name %>',
    choice: ['<% if (on) { %>', '<% } else { %>', '<% } %>'],
    loop: ['<% for (const a of list) { %>', '<% } %>']
  },
  handlebars: {
    value: '{{@root.name}}',
    choice: ['{{#if @root.on}}', '{{else}}', '{{/if}}'],
    loop: ['{{#each @root.list}}', '{{/each}}']
  }
}

const gap = fc.constantFrom('', '', ' ', '\n', '\n    ', '\n\n')
const spaced = (part) =>
  fc.array(fc.tuple(gap, part, gap), {maxLength: 3}).map((parts) => parts.flat().join(''))

/** Valid templates whose whitespace is anywhere. */
export function templatesIn({value, choice: [when, otherwise, end], loop: [each, next]}) {
  const blocksOf = (part) => [
    fc.tuple(part, part).map(([yes, no]) => when + yes + otherwise + no + end),
    part.map((body) => each + body + next)
  ]
  const {flow} = fc.letrec((tie) => ({
    inline: spaced(
      fc.oneof(
        {maxDepth: 3},
        fc.constantFrom(value, 'tea', 'a few words &amp; more => here', '&copy;', '<BR/>'),
        tie('inline').map((inner) => `<b title='${value}'>${inner}</b>`),
        tie('inline').map((inner) => `${when}<i>${end}${inner}${when}</i>${end}`),
        ...blocksOf(tie('inline'))
      )
    ),
    flow: spaced(
      fc.oneof(
        {maxDepth: 3},
        tie('inline'),
        fc.constant(`<pre>\n a  ${value}\n</pre>`),
        tie('inline').map((inner) => `<p${when} hidden${end}>${inner}</p>`),
        tie('inline').map((inner) => `<ul>${each}<li>${inner}${next}</ul>`),
        tie('flow').map((inner) => `<DIV id=a\nlang=en>${inner}</DIV>`),
        tie('flow').map((inner) => `${when}<div id=b>${otherwise}<div>${end}${inner}</div>`),
        ...blocksOf(tie('flow'))
      )
    )
  }))
  return flow.map((body) => `<main>${body}</main>${when}${end}`)
}
