import {spawn} from 'node:child_process'
import {once} from 'node:events'
import fs from 'node:fs'
import {expect, test} from 'vitest'
import {readConfig} from '../../../index.js'
import {bin, sandbox} from '../../support/command.js'

const untidy = '<font color=red>Tea'
const isRoot = process.getuid?.() === 0

test.each(['stdout', 'stderr'])(
  'a closed %s does not hide that files would change',
  async (name) => {
    const {settings} = sandbox({'a.html': untidy, 'b.html': untidy})
    const child = spawn(process.execPath, [bin, '--check', '--diff', '.'], settings)
    child[name].destroy()
    expect((await once(child, 'exit'))[0]).toBe(1)
  }
)

test.skipIf(!fs.existsSync('/dev/full'))('a full report file is a failure, in one line', () => {
  expect(sandbox().run('-f /dev/full', untidy)).toMatchObject({
    status: 2,
    stderr: 'rehype-tidy: Cannot write messages to `/dev/full`: the disk is full\n'
  })
})

test('checking writes nothing', () => {
  const {run, read} = sandbox({'a.html': untidy})
  expect(run('--check-only yes -clean -m a.html').status).toBe(1)
  expect(read('a.html')).toBe(untidy)
})

test.skipIf(isRoot)('a read-only folder is named as the cause', () => {
  const {run, at} = sandbox({'site/a.html': untidy})
  fs.chmodSync(at('site'), 0o555)
  const {status, stderr} = run('-m site/a.html')
  fs.chmodSync(at('site'), 0o755)
  expect([status, stderr]).toEqual([2, expect.stringMatching(/its folder .* is read-only/)])
})

test('running out of memory on a small input is reported', {timeout: 60_000}, () => {
  const opened = Array.from({length: 1500}, (_, index) => `<b id=${index}>`).join('')
  const html = `<p>${opened}${'<p>x'.repeat(1500)}`
  const {run} = sandbox({'a.html': html})
  for (const args of ['-q', '-q a.html']) {
    const {status, stderr} = run(args, args === '-q' ? html : '', {
      NODE_OPTIONS: '--max-old-space-size=64'
    })
    expect([status, stderr]).toEqual([2, expect.stringContaining('more memory')])
  }
})

test('`~` is the home folder, and an absent $HTML_TIDY is passed over', () => {
  const {run} = sandbox({'own.conf': 'uppercase-tags: yes'})
  expect(run('-config ~/own.conf', '<p>a').stdout).toContain('<P>')
  expect(run('', '<p>a', {HTML_TIDY: '~/own.conf'}).stdout).toContain('<P>')
  expect(run('-iso-2022', '<p>a', {HTML_TIDY: 'none.conf'}).stdout).toContain('<p>a</p>')
})

test('a comment may follow a setting', () => {
  const config = `wrap: 72 # columns
indent: auto // as needed
doctype: "strict" # old
keep-whitespace-in: #log
alt-text: Figure # 1`
  const {options, notes} = readConfig(config)
  expect(notes).toEqual([])
  expect(options).toMatchObject({
    wrap: 72,
    indent: 'auto',
    doctype: 'strict',
    altText: 'Figure # 1'
  })
  expect(String(options.keepWhitespaceIn)).toBe('#log')
})
