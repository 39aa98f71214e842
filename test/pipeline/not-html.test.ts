import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {tidy} from '../../index.js'
import {idsOf} from '../support/messages.js'

const run = (value, path, options) => tidy(new VFile({value, path}), {showInfo: false, ...options})

describe.each([{indent: 'auto', writeBack: true}, {mode: 'source'}])('%j', (options) => {
  test.each(
    Object.entries({
      'list.js.erb': '// rows\n<% rows.each do |row| %>\nadd(<b>a</b>)\n<% end %>\n',
      'post.md.njk': '<div>\n<p>{{ a }}</p>\n</div>\n\n- b\n- c\n',
      'README.md': '<div>\n<p>a</p>\n</div>\n\n- b\n',
      'App.tsx': 'export default () => <p>a</p>\n',
      'web.config': '<configuration>\n<runtime/>\n</configuration>\n',
      'vhost.j2': '<VirtualHost *:80>\nServerName {{ a }}\nListen 80\n</VirtualHost>\n',
      'sent.blade.php': '<x-mail::message>\n# Sent\n\n- Tea\n</x-mail::message>\n',
      'old.blade.php': "@component('mail::message')\n# Sent\n<b>a</b>\n- Tea\n@endcomponent\n",
      'rows.erb': '// rows\nlist.innerHTML = "<li><%= a %></li>"\nshow()\n'
    })
  )('%s is left, with a warning', (path, source) => {
    const file = run(source, path, options)
    expect([String(file), idsOf(file)]).toEqual([source, ['not-html']])
  })

  test.each(['page.inc', 'index.en.njk', 'show.html.erb', 'page'])('%s is HTML', (path) => {
    const file = run('<ul>\n<li>{{ a }}</li>\n</ul>\n', path, options)
    expect(String(file)).toBe('<ul>\n  <li>{{ a }}</li>\n</ul>\n')
  })

  test.each([
    ['layouts/shortcodes/note.html', '{{ now }}'],
    ['note.html', '{{ .Get "a" }}'],
    ['views/vendor/mail/html/panel.blade.php', '{{ $slot }}']
  ])('%s gains no four spaces', (path, code) => {
    const source = `<aside>\n<div>\n<p>${code}</p>\n</div>\n</aside>\n`
    const file = run(source, path, options)
    expect([String(file), idsOf(file)]).toEqual([source, ['read-as-markdown']])
  })
})

test('a name does not matter where nothing is overwritten', () => {
  expect(String(run('Tea<p>a', 'notes.md', {showBodyOnly: true}))).toBe('Tea\n<p>a</p>\n')
})

test('a stranger cannot ask to be left alone', () => {
  const source = '<x-mail::message>\n<script>go()</script>'
  expect(String(run(source, 'a.html', {allowlist: true, writeBack: true}))).not.toContain('script')
})

test.each(['list.js.erb', 'post.md.njk', 'a.md', 'Card.astro', 'mail.mjml', 'App.vue', 'a.csproj'])(
  'the allowlist does not overwrite %s, and says so',
  (path) => {
    const source = '<p onclick=go()>{{ a }}</p>\n\n- b\n'
    const file = run(source, path, {allowlist: true, writeBack: true})
    expect([String(file), idsOf(file)]).toEqual([source, ['not-html']])
    expect(String(run(source, path, {allowlist: true}))).not.toContain('onclick')
  }
)

test.each([
  {outputXhtml: true},
  {outputXml: true},
  {word2000: true},
  {uppercaseTags: true},
  {uppercaseAttributes: true}
])('%j does not overwrite what a compiler reads', (options) => {
  const source = '<script>let a = 1 < 2</script>\n<Card on:click="a"/>\n'
  for (const path of ['a.svelte', 'a.astro', 'a.vue', 'a.mjml']) {
    const file = run(source, path, {...options, writeBack: true})
    expect([String(file), idsOf(file)]).toEqual([source, ['not-html']])
  }
})

test('Inertia’s marks in the head are no fault', () => {
  const source =
    '<template><Head><title inertia>a</title><meta head-key="b" name="b" content="c"></Head></template>'
  expect(idsOf(run(source, 'Page.vue'))).toEqual([])
})
