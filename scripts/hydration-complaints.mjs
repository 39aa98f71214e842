import path from 'node:path'
import {launchBrowser} from '../dist/lib/site/verify/browser.js'

/** Opens a page of a built site with its scripts, waits for a text, and gives what they complained of. */
export async function hydrationComplaints(folder, base, page, awaited) {
  const browser = await launchBrowser()
  try {
    const tab = await browser.newPage()
    const complaints = []
    tab.on('pageerror', (error) => complaints.push(error.message))
    tab.on('console', (entry) => /error|warn/.test(entry.type()) && complaints.push(entry.text()))
    await tab.route('**/*', (route) => {
      const name = new URL(route.request().url()).pathname.slice(base.length)
      return route
        .fulfill({path: path.join(folder, name)})
        .catch(() => route.fulfill({status: 204}))
    })
    await tab.goto(`http://site.invalid${base}/${page}`)
    await tab.getByText(awaited).waitFor()
    return complaints
  } finally {
    await browser.close()
  }
}
