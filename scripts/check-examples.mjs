// Builds the examples outside the checkout, against the packed tarball, and checks their output.
// Usage: node scripts/check-examples.mjs [name …]
import assert from 'node:assert/strict'
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {stripVTControlCharacters} from 'node:util'
import {hydrationComplaints} from './hydration-complaints.mjs'

const root = path.join(import.meta.dirname, '..')
const examples = path.join(root, 'examples')
// React warns only in development.
const env = {...process.env, ASTRO_TELEMETRY_DISABLED: '1', NODE_ENV: undefined}
const leftByLocalRuns = /^(?:node_modules|package-lock\.json|dist|_site|\.astro|tidied\.html)$/
const oldMarkup = /<(?:font|center|o:p)\b|bgcolor=/i

/** The linked sheet makes the menu's items inline, and leaves those of the other list blocks. */
function assertSheetWasRead(page) {
  assert.match(page, /<li>News<\/li><li>Plots<\/li>/)
  assert.match(page, /<li>Gate<\/li>\n +<li>Shed<\/li>/)
}

const checks = {
  unified({stdout, stderr}) {
    contains(stdout, '.c3 { color: green; font-size: large }', '\n      <li>Beans</li>\n')
    contains(stdout, '<p>Bring <span class="c3">labelled</span> packets.</p>')
    assert.doesNotMatch(stdout, oldMarkup)
    assert.match(stderr, /^4:10-4:53 +info .* presentational-element/m)
  },

  remark({stdout, stderr}) {
    contains(
      stdout.replace(/\s+/g, ' '),
      '<span style="color: red"><em>not</em></span> hard. Only <code>&#x3C;o:p></code>',
      '<p>Measure the roof.</p>',
      '<td align="right">120</td>',
      '<input type="checkbox" checked disabled>',
      '<msqrt><mfrac>',
      '<span class="hljs-keyword">const</span>',
      '<li id="user-content-fn-1">'
    )
    assert.doesNotMatch(stdout, /<html|track\(\)/)
    // Every change is reported, so these show that nothing generated was touched.
    assert.deepEqual(stderr.match(/^\d+:\d+/gm), ['3:7', '3:43', '5:4', '5:39'])
  },

  mdx({stdout, stderr}) {
    contains(
      stdout.replaceAll('<!-- -->', ''),
      '<span style="color:green;font-size:large">October</span>',
      '<aside class="tip"><p>You need 48 cloves',
      '<table style="background-color:#ffffee"><tbody><tr><td style="vertical-align:top">'
    )
    assert.doesNotMatch(stdout, oldMarkup)
    assert.equal(stderr, '')
  },

  async astro({stderr, read, folder, buildWithLine}) {
    assertSheetWasRead(read('dist/tally/index.html'))
    contains(
      read('dist/tally/index.html'),
      '<section><h2>Cloves</h2><p>Planted: <!-- -->0</p></section>'
    )
    const site = path.join(folder, 'dist')
    assert.deepEqual(
      await hydrationComplaints(site, '/allotment', 'tally/index.html', 'Planted: 48'),
      []
    )

    const pages = ['', 'garlic', 'notes/mulch'].map((page) => read(`dist/${page}/index.html`))
    // Prose is wrapped, so a space may have become a line break.
    const [markdown, mdx, note] = pages.map((page) => page.replace(/\n */g, ' '))
    contains(
      markdown,
      '<span style="color: red"><em>before</em> dusk</span>',
      'open-to-the-night-air-in-spring">'
    )
    assert.match(
      pages[0],
      /<pre class="astro-code.*\n<span class="line"><span style=".*"> {2}cover/
    )
    contains(
      mdx,
      '<aside class="tip">Plant 48 cloves in <span style="color:green">October</span>.</aside>',
      '<label for="rows" style="color:green"><b>Rows</b></label>',
      '<pre class="astro-code'
    )
    contains(note, '<p>Spread it <span style="color: brown">thickly</span>.</p>')
    assert.doesNotMatch(pages.join(''), oldMarkup)
    contains(stderr, 'index.md:8:16-8:54: info: `<font>`', 'garlic.mdx:10:43-10:77: info: `<font>`')

    for (const [file, line, rule] of [
      ['pages/index.md', 'A stray </span>', 'stray-end-tag'],
      ['pages/garlic.mdx', '<p id="rows">Twice</p>', 'duplicate-id'],
      ['pages/tally.astro', '<p id="a">b</p><p id="a">c</p>', 'duplicate-id'],
      ['notes/mulch.md', 'A stray </span>', 'stray-end-tag']
    ]) {
      const faulty = buildWithLine(`src/${file}`, line)
      assert.notEqual(faulty.status, 0, `\`failOn\` did not stop the build for ${file}`)
      const name = file.endsWith('.astro') ? 'tally/index.html' : file
      assert.match(
        faulty.stdout + faulty.stderr,
        new RegExp(String.raw`${name}:[\d:-]+ warning: .*\[${rule}\]`)
      )
    }
  },

  vite({read, buildWithLine}) {
    assertSheetWasRead(read('dist/index.html'))
    const faulty = buildWithLine('index.html', '<p id="a">b</p><p id="a">c</p>')
    assert.notEqual(faulty.status, 0)
    assert.match(faulty.stderr, /dist\/index\.html:[\d:]+ warning: .*\[duplicate-id\]/)
  },

  eleventy({stderr, read, build}) {
    assertSheetWasRead(read('_site/plots/index.html'))
    assert.match(
      read('_site/index.html'),
      /\n {6}<p>The gates open at <span class="c1">ten<\/span>.<\/p>\n/
    )
    // The fragment may be shown inside a `.menu`.
    assert.equal(
      read('_site/fragments/hours.html'),
      '<ul>\n  <li>Saturday<li><span style="color: red">Closed</span> on Sunday\n</ul>\n'
    )
    assert.match(read('_site/feed.xml'), /^<\?xml .*\n<rss .*\n<channel><title>.*<\/link>/)
    assert.match(
      stderr,
      /index\.html:[\d:]+ warning: .*<\/b>.*\[stray-end-tag\] \(2 times, on 2 pages\)/
    )
    assert.notEqual(build({FAIL_ON: 'warning'}).status, 0)
  },

  'rehype-cli'({stderr, read}) {
    contains(
      read('tidied.html'),
      '"-//W3C//DTD HTML 4.01 Transitional//EN"',
      '.c1 { color: blue }',
      '\n      <li>Greenhouse</li>\n'
    )
    assert.doesNotMatch(read('tidied.html'), oldMarkup)
    assert.match(stderr, /3:84-3:88 +warning .* stray-end-tag/)
  },

  'word-to-markdown'({stdout}) {
    assert.equal(
      stdout,
      '# Spring meeting\n\nThe “plot fee” is **€40** this year.\n\n' +
        '1. Mend the fence\n   - Order *oak* posts\n2. Clear the pond\n'
    )
  },

  // Its behaviour is tested in Chromium, by playground.test.ts.
  playground({read}) {
    contains(read('dist/index.html'), 'src="main.js"')
    contains(read('dist/main.js'), 'new Worker("worker.js"')
    contains(read('dist/worker.js'), 'stray-end-tag')
  }
}

function contains(text, ...pieces) {
  for (const piece of pieces) assert.ok(text.includes(piece), `Expected\n${piece}\nin\n${text}`)
}

function npm(cwd, ...args) {
  return npmWith({}, cwd, args)
}

function npmWith(variables, cwd, args) {
  const result = spawnSync('npm', args, {
    cwd,
    env: {...env, ...variables},
    encoding: 'utf8',
    timeout: 300_000
  })
  return {
    ...result,
    stdout: stripVTControlCharacters(result.stdout ?? ''),
    stderr: stripVTControlCharacters(result.stderr ?? '')
  }
}

function succeeded(result) {
  assert.equal(result.status, 0, result.error ?? result.stdout + result.stderr)
  return result
}

function installAndBuild(name, tarball) {
  const folder = path.join(path.dirname(tarball), name)
  const filter = (source) => !leftByLocalRuns.test(path.basename(source))
  fs.cpSync(path.join(examples, name), folder, {recursive: true, filter})
  succeeded(npm(folder, 'pkg', 'set', `dependencies.rehype-tidy=file:${tarball}`))
  succeeded(npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund'))

  const read = (file) => fs.readFileSync(path.join(folder, file), 'utf8')
  const build = (variables) => npmWith(variables, folder, ['run', '--silent', 'build'])
  function buildWithLine(file, line) {
    const original = read(file)
    fs.writeFileSync(path.join(folder, file), `${original}\n${line}\n`)
    const result = build()
    fs.writeFileSync(path.join(folder, file), original)
    return result
  }
  return {...succeeded(build()), folder, read, build, buildWithLine}
}

const all = fs
  .readdirSync(examples)
  .filter((name) => fs.existsSync(path.join(examples, name, 'package.json')))
assert.deepEqual(all.toSorted(), Object.keys(checks).sort(), 'Each example needs a check')
const names = process.argv.length > 2 ? process.argv.slice(2) : all
for (const name of names)
  assert.ok(all.includes(name), `No example ${name}, only ${all.join(', ')}`)

const temporary = fs.mkdtempSync(path.join(os.tmpdir(), 'rehype-tidy-examples-'))
process.on('exit', () => fs.rmSync(temporary, {recursive: true, force: true}))
succeeded(npm(root, 'pack', '--pack-destination', temporary))
const tarball = path.join(temporary, fs.readdirSync(temporary)[0])

const failed = []
for (const name of names) {
  try {
    await checks[name](installAndBuild(name, tarball))
    console.log(`ok      ${name}`)
  } catch (error) {
    console.log(`FAILED  ${name}\n${error.stack}`)
    failed.push(name)
  }
}
console.log(`examples: ${names.length - failed.length} passed, ${failed.length} failed`)
process.exitCode = failed.length > 0 ? 1 : 0
