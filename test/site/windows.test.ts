// What differs on Windows, tested on any system by giving Node that name and its errors.
import fs from 'node:fs'
import {afterEach, beforeEach, expect, test, vi} from 'vitest'
import {resolveSettings} from '../../lib/options/table.js'
import {findInputs} from '../../lib/site/inputs.js'
import {writeFile} from '../../lib/site/write.js'
import {sandbox} from '../support/command.js'

beforeEach(() => void vi.spyOn(process, 'platform', 'get').mockReturnValue('win32'))
afterEach(() => vi.restoreAllMocks())

const inPlace = {original: Buffer.from('old')}
const failWith = (code) => () => {
  throw Object.assign(new Error(code), {code})
}

test.each(['EPERM', 'EACCES', 'EBUSY'])(
  'a rename that fails with %s is tried again',
  async (code) => {
    const {at, read} = sandbox({'a.html': 'old'})
    vi.spyOn(fs, 'renameSync')
      .mockImplementationOnce(failWith(code))
      .mockImplementationOnce(failWith(code))
    await writeFile(at('a.html'), 'new', inPlace)
    expect(read('a.html')).toBe('new')
  }
)

test('a file that stays locked is left, with nothing beside it', async () => {
  const {at, read} = sandbox({'a.html': 'old'})
  vi.spyOn(fs, 'renameSync').mockImplementation(failWith('EBUSY'))
  await expect(writeFile(at('a.html'), 'new', inPlace)).rejects.toThrow('EBUSY')
  expect([read('a.html'), fs.readdirSync(at('.'))]).toEqual(['old', ['a.html']])
})

test('an edit by the program that held the file stays', async () => {
  const {at, read} = sandbox({'a.html': 'old'})
  vi.spyOn(fs, 'renameSync').mockImplementationOnce(() => {
    fs.writeFileSync(at('a.html'), 'edit')
    failWith('EPERM')()
  })
  await expect(writeFile(at('a.html'), 'new', inPlace)).rejects.toThrow('was changed while')
  expect(read('a.html')).toBe('edit')
})

test('backslashes in a glob part folders', async () => {
  const {at} = sandbox({'site/a/b.html': '', 'site/old/c.html': ''})
  const names = [`${at('site')}\\**\\*.html`, '!old\\*']
  const inputs = await findInputs(names, resolveSettings({}))
  expect(inputs.map(({path}) => path)).toEqual([at('site/a/b.html')])
})
