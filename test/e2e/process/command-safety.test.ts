// No run hangs, and no file is lost.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {describe, expect, test} from 'vitest'
import {bin, sandbox} from '../../support/command.js'

const messy = '<!doctype html><title>t</title><p>a'
const tidied = expect.stringContaining('<p>a</p>')
const styled = '<!doctype html><title>t</title><style>p{color:red}</style><p>a'

/** A Prettier configuration is the one way to run code of ours in the middle of a file's work. */
const whileWorking = (code) => ({
  'prettier.config.mjs': `import fs from 'node:fs'\n${code}\nexport default {}`
})

describe('no run hangs', () => {
  test.each(['yes | $TIDY --max-size 100000', '$TIDY --max-size 100000 <(yes)'])(
    'endless input is refused: %s',
    (script) => {
      expect(sandbox().shell(`${script} --mute input-too-large`)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/size of \d+ or more, over the limit of 100000/)
      })
    }
  )

  test('a thread that dies with nothing more in its queue is replaced', () => {
    const small = Array.from({length: 100}, (_, index) => [`b${index}.html`, messy])
    const large = messy + '<b>a</b>'.repeat(400_000)
    const {run} = sandbox({'a.html': large, ...Object.fromEntries(small)})
    expect(run('--jobs 2 -m .', '', {NODE_OPTIONS: '--max-old-space-size=64'})).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/more memory.*\[a\.html\]\n101 files, 100 changed/)
    })
  })

  test('a thread that ends without an error fails one file', () => {
    const {run} = sandbox({
      'a/prettier.config.mjs': 'process.exit(3)',
      'a/a.html': styled,
      'b.html': styled,
      'c.html': styled,
      'd.html': styled
    })
    expect(run('--jobs 2 --prettier -m .').stderr).toMatch(
      /ended with status 3 \[a\/a\.html\]\n4 files, 3 changed/
    )
  })

  test("threads do not take the host's flags", () => {
    const {settings, read} = sandbox({'dist/a.html': messy, 'dist/b.html': messy})
    const input = `
      import tidy from '${pathToFileURL(path.join(bin, '../vite.js'))}'
      await tidy({jobs: 2}).writeBundle.handler({dir: 'dist'}, {'a.html': {}, 'b.html': {}})`
    const {status} = spawnSync(process.execPath, ['--input-type=module'], {...settings, input})
    expect([status, read('dist/b.html')]).toEqual([0, tidied])
  })
})

describe('no file is lost', () => {
  test('an edit that is saved during the work stays', () => {
    const {run, read, at} = sandbox({
      'a.html': styled,
      ...whileWorking("fs.writeFileSync('a.html', 'An edit')")
    })
    expect(run('--prettier --backup -m a.html')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('changed while it was being tidied')
    })
    expect(read('a.html')).toBe('An edit')
    expect(fs.readdirSync(at('.')).sort()).toEqual(['a.html', 'prettier.config.mjs'])
  })

  test.each(['symlinkSync', 'linkSync'])('a backup is not written through a link: %s', (link) => {
    const {run, read, at} = sandbox({'a.html': messy, 'notes.txt': 'Notes'})
    fs[link](at('notes.txt'), at('a.html.bak'))
    run('--backup -m a.html')
    expect(['a.html', 'a.html.bak', 'notes.txt'].map(read)).toEqual([tidied, messy, 'Notes'])
  })

  test.each(['-o link.html a.html', '-o a.html link.html', '-o a.html < a.html'])(
    'the input by another name gets a backup: %s',
    (args) => {
      const {shell, read, at} = sandbox({'a.html': messy})
      fs.symlinkSync('a.html', at('link.html'))
      shell(`$TIDY --backup ${args}`)
      expect([read('a.html'), read('a.html.bak')]).toEqual([tidied, messy])
    }
  )

  test.each([
    ['-o /dev/stdout a.html >> log', '<p>a</p>'],
    ['-o /dev/fd/3 a.html 3>> log', '<p>a</p>'],
    ['-f /dev/stderr a.html 2>> log', 'Unexpected end tag']
  ])('a log keeps its lines: %s', (args, added) => {
    const {shell, read} = sandbox({'a.html': `${messy}</b>`, log: 'Earlier\n'})
    shell(`$TIDY ${args}`)
    expect(read('log')).toMatch(new RegExp(`^Earlier\n[^]*${added}`))
  })

  test('a dangling link is written through', () => {
    const {run, read, at} = sandbox()
    fs.symlinkSync('real.html', at('link.html'))
    run('-o link.html', messy)
    expect([fs.readlinkSync(at('link.html')), read('real.html')]).toEqual(['real.html', tidied])
  })

  test('messages are not written over an input', () => {
    const {run, read} = sandbox({'a.html': messy})
    expect(run('-f ./a.html a.html').stderr).toContain('it is one of the inputs')
    expect(read('a.html')).toBe(messy)
  })
})

test.skipIf(spawnSync('patch', ['--version']).error).each([
  ['windows-1252', Buffer.from(`${messy}<meta charset=windows-1252>\r\n<p>café`, 'latin1')],
  ['UTF-16', Buffer.from(`\uFEFF${messy}\n<p>café`, 'utf16le')],
  ['thousands of changed lines', Buffer.from(messy + '\n<P>café'.repeat(3000), 'latin1')]
])('the diff of a page in %s applies', (_, bytes) => {
  const {shell, at} = sandbox({'thé.html': bytes})
  shell('$TIDY -o expected thé.html; $TIDY --diff thé.html > diff; patch --binary -p0 < diff')
  expect(fs.readFileSync(at('thé.html'))).toEqual(fs.readFileSync(at('expected')))
})

test.each(['tidy', 'emacs', 'pretty', 'github', 'json'])(
  'control characters in a name do not reach the terminal: %s',
  (form) => {
    const {run} = sandbox({'a\x1B[2J\x9B.html': `${messy}</b>`})
    const {stdout, stderr} = run(`--diff --report ${form} . b\x1B.html`)
    expect(stderr).toContain('a\\u001b[2J\\u009b.html')
    expect(stdout + stderr + run('-config \x1B').stderr).not.toMatch(/[\x1B\x9B]/)
  }
)

test.each([
  [['site', '!site/old'], 'site/a.html site/index.html'],
  [['site/**/*.html', '!**/index.html'], 'site/a.html site/old/b.html'],
  [['site/!(index).html'], 'site/a.html'],
  [['site/@(a|index).html'], 'site/a.html site/index.html'],
  [['[id] (2)/*.html'], '[id] (2)/c.html']
])('the names %j', (names, expected) => {
  const files = ['site/a.html', 'site/index.html', 'site/old/b.html', '[id] (2)/c.html']
  const {run} = sandbox(Object.fromEntries(files.map((name) => [name, messy])))
  const report = JSON.parse(run(['-e', '--report', 'json', ...names]).stderr)
  expect(report.map((file) => file.path).join(' ')).toBe(expected)
})

describe('Prettier', () => {
  test.each(['insertPragma', 'requirePragma'])('%s does not act on a script', (option) => {
    const {run} = sandbox({'.prettierrc': JSON.stringify({[option]: true})})
    const {stdout} = run('--prettier', `${messy}<script>a( 1 )</script>`)
    expect(stdout).toMatch(/<script>\s*a\(1\);\s*<\/script>/)
  })

  test('an old one is refused', () => {
    const {run} = sandbox({'node_modules/prettier/index.js': "exports.version = '2.8.8'"})
    expect(run('--prettier', styled)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Prettier 3 or later, and found 2.8.8')
    })
  })
})
