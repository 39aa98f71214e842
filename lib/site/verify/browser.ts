import fs from 'node:fs'
import path from 'node:path'
import type * as Playwright from 'playwright-core'
import {phrase} from '../../messages/command-text.js'
import {UsageError} from '../errors.js'
import {importPeer} from '../peers.js'

const commands = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge'
]

/** Starts a Chromium that is installed already, cut off from the network. */
export async function launchBrowser(): Promise<Playwright.Browser> {
  const {chromium} = await importPeer<typeof Playwright>('playwright-core', '--verify')
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--host-resolver-rules=MAP * ~NOTFOUND'
  ]
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => commands.map((name) => path.join(folder, name)))
  const named = process.env.CHROMIUM
  const found = [...onPath, chromium.executablePath()].filter((file) => fs.existsSync(file))
  // A channel is where Chrome or Edge installs itself on each system.
  const attempts = named
    ? [{executablePath: named}]
    : [
        ...found.map((executablePath) => ({executablePath})),
        {channel: 'chrome'},
        {channel: 'msedge'}
      ]
  for (const attempt of attempts) {
    const browser = await chromium
      .launch({...attempt, args, handleSIGINT: false})
      .catch(() => undefined)
    if (browser) return browser
  }
  throw new UsageError(
    named ? phrase('browser-not-started', {file: named}) : phrase('browser-not-found')
  )
}
