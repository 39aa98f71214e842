import {spawnSync} from 'node:child_process'
import {chromium} from 'playwright-core'
import {afterAll, beforeAll, describe} from 'vitest'

const executablePath =
  process.env.CHROMIUM ??
  String(
    spawnSync('sh', [
      '-c',
      'command -v chromium || command -v chromium-browser || command -v google-chrome'
    ]).stdout ?? ''
  ).trim()

/** A `describe` whose tests get a page of Chromium, with the network off. Skipped without one. */
export function describeInBrowser(name, define) {
  if (!executablePath)
    console.warn(`NOTICE: there is no Chromium on PATH, so "${name}" is skipped.`)
  describe.skipIf(!executablePath)(name, () => {
    const session = {browser: undefined, page: undefined}
    beforeAll(async () => {
      const args = [
        '--disable-gpu',
        '--disable-quic',
        '--disable-background-networking',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'
      ]
      session.browser = await chromium.launch({executablePath, args})
      session.page = await session.browser.newPage()
      await session.page.route('**/*', (route) => route.abort())
    }, 60_000)
    afterAll(() => session.browser?.close())
    define(session)
  })
}

/** What a reader sees of each `section` of a page: its characters and boxes, and their styles. */
export async function lookOfSections(page, html) {
  await page.setContent(html)
  return page.evaluate(() => {
    const textStyles = [
      'color',
      'font-family',
      'font-size',
      'font-weight',
      'font-style',
      'text-decoration-line'
    ]
    const sides = ['top', 'right', 'bottom', 'left']
    return [...document.querySelectorAll('section')].map((section) => {
      const origin = section.getBoundingClientRect()
      const place = (box) =>
        [box.x, box.y - origin.y, box.width, box.height].map(Math.round).join(',')
      const seen = []
      const walker = document.createTreeWalker(section)
      const range = document.createRange()
      while (walker.nextNode()) {
        const node = walker.currentNode
        if (node instanceof Text) {
          const style = getComputedStyle(node.parentElement)
          for (const {index} of node.data.matchAll(/\S/g)) {
            range.setStart(node, index)
            range.setEnd(node, index + 1)
            seen.push(
              `${node.data[index]} ${place(range.getBoundingClientRect())} ${textStyles.map((name) => style.getPropertyValue(name))}`
            )
          }
        } else if (
          node instanceof Element &&
          node.matches('table, tbody, tr, td, th, img, hr, li, input, iframe, button')
        ) {
          const style = getComputedStyle(node)
          const borders = sides
            .map((side) => style.getPropertyValue(`border-${side}`))
            .filter((border) => !border.startsWith('0px'))
          seen.push(
            `${node.localName} ${place(node.getBoundingClientRect())} ${style.backgroundColor} ${style.backgroundImage} ${style.listStyleType} ${borders}`
          )
        }
      }
      return seen
    })
  })
}
