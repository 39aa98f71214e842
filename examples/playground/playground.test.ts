import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {createServer} from 'node:http'
import {afterAll, afterEach, beforeAll, beforeEach, expect, test} from 'vitest'
import {describeInBrowser} from '../../test/support/browser.js'

describeInBrowser('the playground', (session) => {
  let server, address, page, errors

  const poll = (read) => expect.poll(read, {timeout: 15_000})
  const result = () => poll(() => page.inputValue('#result'))
  const source = () => poll(() => page.inputValue('#source'))
  const problem = () => poll(() => page.textContent('#problem'))
  const inFrame = (id, selector) => page.frameLocator(id).locator(selector)

  async function paste(flavours) {
    await page.evaluate((byType) => {
      const blobs = Object.entries(byType).map(([type, text]) => [type, new Blob([text], {type})])
      return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))])
    }, flavours)
    await page.fill('#source', '')
    await page.keyboard.press('ControlOrMeta+V')
  }

  async function drop(name, latin1) {
    const dataTransfer = await page.evaluateHandle(
      ([fileName, bytes]) => {
        const transfer = new DataTransfer()
        transfer.items.add(new File([new Uint8Array(bytes)], fileName))
        return transfer
      },
      [name, [...Buffer.from(latin1, 'latin1')]]
    )
    await page.dispatchEvent('main', 'drop', {dataTransfer})
  }

  beforeAll(async () => {
    const stdio = ['ignore', 'pipe', 'inherit']
    server = spawn(process.execPath, ['serve.js'], {cwd: import.meta.dirname, stdio})
    address = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, 'data'))[0]
  }, 60_000)
  afterAll(async () => {
    if (server.kill()) await once(server, 'exit')
  })

  beforeEach(async () => {
    page = await session.browser.newPage({permissions: ['clipboard-read', 'clipboard-write']})
    errors = []
    page.on('pageerror', (error) => errors.push(error))
    await page.goto(address)
    await result().toContain('<h1>Allotment open day</h1>')
  }, 60_000)
  afterEach(async () => {
    await page.close()
    expect(errors).toEqual([])
  })

  test('renders the sample before and after', async () => {
    await poll(() => inFrame('#before', '.MsoListParagraph').count()).toBe(4)
    await poll(() => inFrame('#after', 'ol ul li').count()).toBe(2)
  })

  test('a look can be given another element, until the next document', async () => {
    await result().toContain('<h2>On the day</h2>')
    await page.getByLabel('Element for 14pt-bold').selectOption('h3')
    await result().toContain('<h3>On the day</h3>')
    expect(await page.textContent('#looks-option')).toBe('looks: {"14pt-bold":"h3"}')
    await page.click('#sample')
    await result().toContain('<h2>On the day</h2>')
  })

  test('a message selects its place in the source', async () => {
    await page.getByRole('button', {name: 'stray-end-tag'}).click()
    const selected = await page.$eval('#source', ({value, selectionStart, selectionEnd}) =>
      value.slice(selectionStart, selectionEnd)
    )
    expect(selected).toBe('</i>')
  })

  test("the checker's message leads to its line, however far down", async () => {
    await page.fill('#source', '<p>a</p>\n'.repeat(200) + '<time datetime="soon">b</time>')
    await result().toContain('<time')
    const message = page.getByRole('button', {name: 'invalid-value'})
    expect(await message.textContent()).toContain('201:7')
    await message.click()
    const seen = await page.$eval('#source', (field) => ({
      selected: field.value.slice(field.selectionStart, field.selectionEnd),
      hiddenBelow: field.scrollHeight - field.scrollTop - field.clientHeight
    }))
    expect(seen.selected).toBe('datetime="soon"')
    expect(seen.hiddenBelow).toBeLessThan(20)
    await page.uncheck('[name=validate]')
    await poll(() => message.count()).toBe(0)
  })

  test('extra CSS steers the indenter, and styles both previews', async () => {
    await page.fill('#source', '<ul><li>a</li><li>b</li></ul>')
    await result().toContain('<li>a</li>\n  <li>b</li>')
    await page.click('summary')
    await page.fill('[name=css]', 'li {display: inline-block} /* </style><hr> */')
    await result().toContain('<li>a</li><li>b</li>')
    for (const id of ['#before', '#after']) {
      const item = inFrame(id, 'li').first()
      await poll(() => item.evaluate((li) => getComputedStyle(li).display)).toBe('inline-block')
      expect(await inFrame(id, 'hr').count()).toBe(0)
    }
  })

  test('a Word paste becomes Markdown', async () => {
    await page.check('#as-markdown')
    await result().toMatch(/^1\. Set up the stalls\n+ {3}- Seedlings and \*herbs\*$/m)
    await paste({
      'text/html':
        '<p class="MsoTitle">Agenda</p><p class="MsoNormal"><b>Buy</b> H<sub>2</sub>O.</p>',
      'text/plain': 'Agenda'
    })
    await result().toBe('# Agenda\n\n**Buy** H<sub>2</sub>O.\n')
    await poll(() => inFrame('#after', 'h1').textContent()).toBe('Agenda')
  })

  test('options take effect, without the server', async () => {
    await page.context().setOffline(true)
    await page.uncheck('[name=office]')
    await page.fill('#source', '<font color=red>a</font><o:p></o:p><br><img src=b.png>')
    await result().toContain('<span style="color: red">a</span><o:p></o:p><br>')
    await page.check('[name=stripNamespaces]')
    await page.check('[name=outputXhtml]')
    await result().toMatch(/a<\/span><br [^>]*\/>/)
    await page.selectOption('[name=allowlist]', 'text')
    await result().toBe('a\n')
    await page.fill('[name=wrap]', '-1')
    await problem().toContain('expected a whole number')
  })

  test('a paste gives its HTML, unless it is markup or plain text is asked for', async () => {
    const fromWord = {'text/html': '<p class="MsoTitle">Agenda</p>', 'text/plain': 'Agenda'}
    await paste(fromWord)
    await result().toBe('<h1>Agenda</h1>\n')
    await paste({'text/html': '<span>&lt;p>a</span>', 'text/plain': '<p>a'})
    await source().toBe('<p>a')
    await page.check('#paste-as-text')
    await paste(fromWord)
    await source().toBe('Agenda')
  })

  test('a dropped file is read in its own encoding', async () => {
    await drop('fee.htm', '<meta charset=windows-1252><p>\x93\x8040\x94')
    await result().toContain('<p>“€40”</p>')
    await source().toContain('“€40”')
  })

  test('a .docx is refused with advice, until there is other input', async () => {
    const buffer = Buffer.from('PK\x03\x04\x14\0word/document.xml')
    await page.setInputFiles('#file', {name: 'a.docx', mimeType: 'application/zip', buffer})
    await problem().toMatch(/Word document \(\.docx\).*save it as a web page/)
    await result().toBe('')
    expect(await page.isDisabled('#copy')).toBe(true)
    await page.click('#sample')
    await poll(() => page.isHidden('#problem')).toBe(true)
  })

  test('the button copies the result', async () => {
    await page.click('#copy')
    await poll(() => page.textContent('#copy')).toBe('Copied')
    await result().toBe(await page.evaluate(() => navigator.clipboard.readText()))
  })

  test('the previews run no script and load nothing', async ({onTestFinished}) => {
    let connections = 0
    const remote = createServer((_, response) => response.end()).listen(0, '127.0.0.1')
    remote.on('connection', () => connections++)
    onTestFinished(() => void remote.close().closeAllConnections())
    await once(remote, 'listening')
    const url = `http://127.0.0.1:${remote.address().port}/`

    await page.uncheck('[name=showBodyOnly]')
    await page.fill(
      '#source',
      `<meta http-equiv=refresh content="0; ${url}"><link rel=preconnect href=${url}>
      <link rel=stylesheet href=${url}a><style>@import "${url}b"; p {background: url(${url}c)}</style>
      <p id=text>Still</p><script>text.textContent = 'Ran'</script><a href=${url}d>Link</a>
      <img src=${url}e onerror="text.textContent = 'Ran'"><iframe src=${url}f></iframe>
      <object data=${url}g></object><video src=${url}h></video>`
    )
    for (const id of ['#before', '#after']) await inFrame(id, '#text ~ a').click()
    await page.waitForTimeout(1000)
    for (const id of ['#before', '#after'])
      expect(await inFrame(id, '#text').textContent()).toBe('Still')
    expect(connections).toBe(0)
  })
})
