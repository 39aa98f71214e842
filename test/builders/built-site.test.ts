// What the builder entries log. `npm run check:examples` runs them in the builders themselves.
import {expect, test} from 'vitest'
import {createSiteTidier} from '../../lib/builders/built-site.js'
import {sandbox} from '../support/command.js'

const page = '<!doctype html><html lang="en"><title>a</title><p>b'

test.each([
  [{}, 'Tidied 1 of 1 page', true],
  [{checkOnly: true}, 'Checked 1 page', false],
  [{check: true}, 'Checked 1 page: 1 warning, 0 errors', false]
])('with %j the log says "%s"', async (options, summary, isWritten) => {
  const box = sandbox({'a.html': page})
  const said = []
  const logger = {info: (line) => said.push(line), warn: () => undefined}
  await createSiteTidier(options)({folder: box.at('.')}, logger)
  expect(said).toEqual([summary])
  expect(box.read('a.html') !== page).toBe(isWritten)
})
