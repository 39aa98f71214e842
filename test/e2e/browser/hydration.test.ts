import {buildSync} from 'esbuild'
import {createElement} from 'react'
import {renderToString} from 'react-dom/server'
import {expect, test} from 'vitest'
import {createSSRApp, h} from 'vue'
import {renderToString as renderVue} from 'vue/server-renderer'
import {tidy} from '../../../index.js'
import {describeInBrowser} from '../../support/browser.js'
import {idsOf} from '../../support/messages.js'
import {root} from '../../support/paths.js'

const page = (body) =>
  `<!DOCTYPE html><html lang="en"><head><title>t</title></head><body>${body}</body></html>`
const content = '<ul><li><a href="a b">a</a></li></ul><p>b<span></span></p>'
const script = '<script src="app.js"></script>'
const options = {indent: 'auto'}

test.each([
  `<astro-island>${content}</astro-island>`,
  `<div id="__next">${content}</div>`,
  `<div id="app">${content}</div>`,
  `<div data-server-rendered="true">${content}</div>`,
  `<main><div>a<!-- -->b</div>${content}</main>`,
  `<main><!--[-->${content}<!--]--></main>`,
  `<div><!--teleport start anchor-->${content}<!--teleport anchor--></div>`,
  `<div>${content}<script>__sveltekit_a = {}</script></div>`
])('%s is left, and the page around it is formatted', (root) => {
  const file = tidy(page(`<p>c</p>${root}${script}`), options)
  expect(String(file)).toContain(root)
  expect(String(file)).toContain('\n    <p>c</p>\n')
  expect(idsOf(file).filter((id) => id === 'hydrated-markup-kept')).toHaveLength(1)
  expect(String(tidy(page(root + script), {...options, formatHydrated: true}))).not.toContain(
    content
  )
})

test('a page that is hydrated as a whole gains no whitespace at all', () => {
  const html = page(`${content}<script>self.__next_f.push([])</script>`)
  expect(String(tidy(html, options))).toBe(html)
})

test.each([
  '<!--a1b2c3--><meta name="author" content="Ann"><!---->',
  '<!-- HEAD_svelte-a1b2_START --><meta name="author" content="Ann"><!-- HEAD_svelte-a1b2_END -->'
])('a head with %s is left, and the body is formatted', (markers) => {
  const result = String(
    tidy(page(content + script).replace('<title>', `${markers}<title>`), options)
  )
  expect(result).toContain(`<head>${markers}<title>t</title></head>`)
  expect(result).toContain('<ul>\n')
})

test.each([
  '<meta name="generator" content="Astro v5.1.0">',
  '<script src="/_astro/a.js"></script>'
])('with %s, only islands are left', (sign) => {
  const island = `<astro-island>${content}</astro-island>`
  const body = `<main><!--[--><p>c<!-- -->d</p><p data-hk="1">e</p><!--]--></main>${island}${script}`
  const result = String(tidy(page(body).replace('<title>', `${sign}<title>`), options))
  expect(result).toContain('</p>\n      <p data-hk="1">')
  expect(result).toContain(island)
})

test('a page without scripts cannot hydrate', () => {
  const html = page(
    `<div id="__next">${content}</div><script type="application/ld+json">{}</script>`
  )
  expect(String(tidy(html, options))).toContain('<ul>\n')
})

describeInBrowser('with the real frameworks', (session) => {
  // Each runs on the server, and as text in the browser.
  const view = (h) =>
    h('main', null, [
      h('h1', {key: 1}, 'Tides'),
      h('ul', {key: 2}, [h('li', {key: 1}, 'High'), h('li', {key: 2}, 'Low')])
    ])
  const frameworks = {
    React: {
      render: async () => `<div id="root">${renderToString(view(createElement))}</div>`,
      client: `import {createElement} from 'react'; import {hydrateRoot} from 'react-dom/client'
        hydrateRoot(document.querySelector('#root'), (${view})(createElement), {onRecoverableError: console.error})`
    },
    Vue: {
      render: async () => `<div id="app">${await renderVue(createSSRApp(() => view(h)))}</div>`,
      client: `import {createSSRApp, h} from 'vue'; createSSRApp(() => (${view})(h)).mount('#app')`
    }
  }

  test.each(Object.entries(frameworks))(
    '%s hydrates without a warning',
    async (_, {render, client}) => {
      const define = {
        'process.env.NODE_ENV': '"development"',
        __VUE_OPTIONS_API__: 'true',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true'
      }
      const resolveDir = root
      const [bundle] = buildSync({
        stdin: {contents: client, resolveDir},
        bundle: true,
        write: false,
        define
      }).outputFiles
      async function complaints(given) {
        await session.page.goto('about:blank')
        await session.page.setContent(String(tidy(page((await render()) + script), given)))
        await session.page.evaluate(
          'window.said = []; console.error = console.warn = (text) => said.push(String(text))'
        )
        await session.page.addScriptTag({content: bundle.text})
        await session.page.waitForTimeout(300)
        return session.page.evaluate('said')
      }
      expect(await complaints(options)).toEqual([])
      expect((await complaints({...options, formatHydrated: true})).join()).toMatch(/hydration/i)
    }
  )
})
