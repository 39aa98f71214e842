import {spawnSync} from 'node:child_process'
import {describe, expect, test} from 'vitest'
import {tidy} from '../../../index.js'
import {bin, sandbox} from '../../support/command.js'
import {xmlText} from '../../support/xml.js'

const good =
  '<!DOCTYPE html>\n<html lang="en">\n<head>\n<title>t</title>\n</head>\n<body>\n<p>a</p>\n</body>\n</html>\n'
const faulty = good.replace('<p>a', '<p>a</b>')
const body = '--show-body-only yes'

test.each([
  ['--clean yes', {clean: true}],
  ['--word-2000 yes', {word2000: true}],
  ['--gdoc yes', {gdoc: true}],
  ['--bare yes', {bare: true}],
  ['--ascii-chars yes', {asciiChars: true}],
  ['--logical-emphasis yes', {logicalEmphasis: true}],
  ['--strip-namespaces', {stripNamespaces: true}],
  ['--allowlist', {allowlist: true}]
])('%s loads the pass that it needs', (flag, options) => {
  const page = good.replace(
    '<p>a',
    '<p onclick="go()"><font color="red">“a”</font><b>b</b><o:p></o:p>'
  )
  const {stdout} = sandbox().run(flag, page)
  expect(stdout).toBe(String(tidy(page, options)))
  expect(stdout).not.toBe(String(tidy(page)))
})

test('the allowlist writes over XML only if that is asked for', () => {
  const xml = '<urlset><url>a</url></urlset>\n'
  const {run, read} = sandbox({'sitemap.xml': xml})
  expect(run('--allowlist -m .').stderr).toContain('This is not HTML')
  expect(read('sitemap.xml')).toBe(xml)
  run('--allowlist -xml -m sitemap.xml')
  expect(read('sitemap.xml')).not.toContain('urlset')
})

test('the tables of the Asian encodings are found when a page needs them', () => {
  const japan = Buffer.from([0x93, 0xfa, 0x96, 0x7b])
  const page = Buffer.concat([Buffer.from('<meta charset="shift_jis"><p>'), japan])
  expect(sandbox().run('', page).stdout).toContain('<p>日本</p>')
})

describe("HTML Tidy's interface", () => {
  test('standard input goes to standard output, and the status tells of warnings and errors', () => {
    const {run} = sandbox()
    expect(run('', good)).toEqual({status: 0, stdout: good, stderr: ''})
    expect(run('', faulty)).toMatchObject({
      status: 1,
      stdout: good,
      stderr: expect.stringMatching(/^line 7 column 5 - Warning: Unexpected end tag/)
    })
    expect(run('--show-warnings no', faulty)).toMatchObject({status: 1, stderr: ''})
    expect(run('--mute DISCARDING_UNEXPECTED', faulty)).toMatchObject({status: 0, stderr: ''})
    expect(run('--severity stray-end-tag=error', faulty)).toMatchObject({status: 2, stdout: ''})
    expect(run('--severity stray-end-tag=error --force-output yes', faulty)).toMatchObject({
      status: 2,
      stdout: good
    })
    expect(run('--fail-on warning', faulty).status).toBe(2)
  })

  test.each([
    [`-iu ${body}`, '<div><p>a</p></div>', '<DIV>\n  <P>a</P>\n</DIV>\n'],
    [`-indent -wrap 5 ${body}`, '<p>aaa bbb</p>', '<p>\n  aaa\n  bbb\n</p>\n'],
    [`-w ${body}`, 'word '.repeat(30), `${'word '.repeat(30).trim()}\n`],
    [`-w none ${body}`, 'word '.repeat(30), `${'word '.repeat(30).trim()}\n`],
    ['--show-body-only=true -c', '<tt>a</tt>', '<span style="font-family: monospace">a</span>\n'],
    [`-b ${body}`, '“a”', '"a"\n'],
    [`-n -ascii ${body}`, '&eacute;', '&#233;\n'],
    [`-omit ${body}`, '<ul><li>a</li></ul>', '<ul>\n<li>a\n</ul>\n'],
    ['-xml -i', '<A><b/></A>', '<A>\n  <b/>\n</A>\n'],
    [`-asxhtml ${body}`, '<br>', '<br />\n'],
    ['-e', '<p>a', ''],
    [`--no-format ${body}`, '<p> a </p>', '<p> a </p>'],
    [`--allowlist text ${body}`, '<b>a</b>', 'a\n'],
    [`--allowlist-tags i,u --allowlist ${body}`, '<b>a</b><i>b</i>', 'a<i>b</i>\n'],
    [`--strip-namespaces-remove v ${body}`, '<v:a>a</v:a><o:p>b</o:p>', 'b\n']
  ])('%s', (args, input, expected) => {
    expect(sandbox().run(args, input).stdout).toBe(expected)
  })

  test('-o, -f and -language', () => {
    const {run, read} = sandbox({'a.html': faulty})
    expect(run('-o out.html -f log.txt -language fr_FR a.html')).toEqual({
      status: 1,
      stdout: '',
      stderr: ''
    })
    expect(read('out.html')).toBe(good)
    expect(read('log.txt')).toMatch(/^line 7 column 5 - Warning: .*[bB]alise.* \[a\.html\]\n$/)
  })

  test.each([
    ['--indnet auto', 'did you mean `--indent`?'],
    ['-asxhmtl', 'did you mean `-asxhtml`?'],
    ['--indent often', 'expected no, yes, auto'],
    ['--wrap', 'Missing a value after `--wrap`'],
    ['--mute missing-doctyp', 'did you mean `missing-doctype`?'],
    ['-config none.conf', 'there is no such file'],
    ['--allowlist-replace-with script', 'expected a tag that is allowed']
  ])('%s is refused', (args, advice) => {
    expect(sandbox().run(args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(advice)
    })
  })

  test('an option without effect, or a retired one, says so', () => {
    const {status, stderr} = sandbox().run('--wrap-php no --hide-endtags yes', good)
    expect(status).toBe(0)
    expect(stderr).toMatch(
      /`wrap-php` has no effect[^]*`hide-endtags` has no effect.*`omit-optional-tags`/
    )
  })

  test('the questions are answered', () => {
    const {run} = sandbox()
    expect(run('-v').stdout).toMatch(/^rehype-tidy \d+\.\d+/)
    expect(run('-help-flags').stdout).toContain('-modify, -m')
    expect(run('-help-config').stdout).toMatch(/^indent +no, yes, auto$/m)
    expect(run('-help-option tidy-mark').stdout).toMatch(
      /generator[^]*Default: no\nHTML Tidy's default is yes/
    )
    expect(run('-w 90 -show-config').stdout).toMatch(/^wrap +90$/m)
    for (const flag of ['-xml-help', '-xml-config', '-xml-strings'])
      expect(xmlText(run(flag).stdout)).toContain('markup')
  })

  const installed = spawnSync('tidy', ['-export-default-config'])
  test.skipIf(installed.error)(
    'every option of the installed HTML Tidy is taken, and at most ten have no effect',
    () => {
      const {status, stderr} = sandbox({'all.conf': installed.stdout}).run('-config all.conf', good)
      expect(stderr).not.toMatch(/Warning|Error/)
      expect(stderr.match(/has no effect/g).length).toBeLessThanOrEqual(10)
      expect(status).toBe(0)
    }
  )
})

describe('configuration files', () => {
  const wrap = (run, args, env) =>
    /^wrap +(\d+)/m.exec(run(`${args} -show-config`, '', env).stdout)[1]

  test('they are found through .tidyrc, HTML_TIDY and -config, and later settings win', () => {
    const {run} = sandbox({'.tidyrc': 'wrap: 1', 'a.json': '{"wrap": 3}'})
    expect([
      wrap(run, ''),
      wrap(run, '-config a.json'),
      wrap(run, '-config a.json -w 4'),
      wrap(run, '-w 4 -config a.json')
    ]).toEqual(['1', '3', '4', '3'])
    expect(wrap(sandbox({'env.conf': 'wrap: 2'}).run, '', {HTML_TIDY: 'env.conf'})).toBe('2')
  })

  test('a bad line is a warning at its place, and the rest is used', () => {
    const result = sandbox({'a.conf': 'quiet: no\nwarp: 5\nshow-body-only: y'}).run(
      '-config a.conf --gnu-emacs yes',
      '<p>a'
    )
    expect(result).toEqual({
      status: 1,
      stdout: '<p>a</p>\n',
      stderr: 'a.conf:2:1: Warning: Unknown option `warp`, did you mean `wrap`?\n'
    })
  })

  test('an exported configuration reads back the same', () => {
    const exported = sandbox().run(
      '-i --allowlist blog --mute a_b,missing-doctype --severity stray-end-tag=info --office-keep colors -export-config'
    ).stdout
    expect(sandbox({'a.conf': exported}).run('-config a.conf -export-config')).toEqual({
      status: 0,
      stdout: exported,
      stderr: ''
    })
    expect(exported).toContain('allowlist-preset: blog')
  })
})

describe('reports', () => {
  const reportOf = (args) => sandbox({'a,b.html': faulty}).run(`-e ${args} a,b.html`).stderr

  test('for Emacs, GitHub and programs', () => {
    expect(reportOf('--gnu-emacs yes --mute-id yes')).toMatch(
      /^a,b\.html:7:5: Warning: .* \(stray-end-tag\)\n$/
    )
    expect(reportOf('--report github')).toMatch(
      /^::warning file=a%2Cb\.html,line=7,col=5,title=stray-end-tag::Unexpected/
    )
    expect(JSON.parse(reportOf('--report json'))).toMatchObject([
      {
        path: 'a,b.html',
        messages: [{ruleId: 'stray-end-tag', severity: 'warning', line: 7, column: 5}]
      }
    ])
  })

  test.skipIf(process.platform !== 'linux' || spawnSync('script', ['-V']).error)(
    'on a terminal there are colours and progress, unless NO_COLOR is set',
    () => {
      const {settings} = sandbox({'a.html': faulty, 'b.html': good})
      const onTerminal = (env) =>
        String(
          spawnSync('script', ['-qec', `"${process.execPath}" "${bin}" -e .`, '/dev/null'], {
            ...settings,
            env: {...settings.env, TERM: 'xterm', ...env}
          }).stdout
        )
      expect(onTerminal({})).toMatch(/a\.html[^]*\x1B\[33mwarning[^]*1 of 2 files[^]*2 files/)
      expect(onTerminal({NO_COLOR: '1'})).not.toMatch(/\x1B\[\d+m/)
    }
  )
})

test.each([
  ['a sound page', '<!doctype html><title>a</title><link rel=stylesheet href=no.css><p>b</b>', ''],
  ['a link in a link', '<!doctype html><title>a</title><a href=a><table><a href=b>c</table>', ''],
  ['a name that XML forbids', '<!doctype html><title>a</title><p 1a=b>c', '-asxml'],
  ['a character that XML forbids', '<!doctype html><title>a</title><p>b&#11;c', '-asxml'],
  ['a script that ASCII cannot hold', '<!doctype html><title>a</title><script>é</script>', '-ascii']
])('-e reports on %s all that a run that writes does', (_, html, flags) => {
  const {run} = sandbox()
  const {stderr} = run(`-i ${flags}`, html)
  expect(stderr).not.toBe('')
  expect(run(`-i -e ${flags}`, html).stderr).toBe(stderr)
})
