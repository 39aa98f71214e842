import fs from 'node:fs'
import {expect, test} from 'vitest'
import {sandbox} from '../../support/command.js'

const neat = '<ul>\n  <li>a</li>\n  <li>b</li>\n  <li>c</li>\n</ul>\n'
const slipped = neat.replace('<li>b', '   <li>b')
const allSlipped = (names) => Object.fromEntries(names.map((name) => [name, slipped]))

test('a folder gives its pages and templates, without what .gitignore leaves out', () => {
  const taken = [
    'a.html',
    'views/b.twig',
    'views/c.astro',
    'views/kept.gen.html',
    'views/out/d.php'
  ]
  const left = ['out/e.html', 'views/f.gen.html', 'views/g.js.erb', 'views/own.html', 'h.md']
  const {run, read} = sandbox({
    ...allSlipped([...taken, ...left]),
    '.gitignore': '\uFEFF/out/\r\n*.gen.html\r\n',
    'views/.gitignore': '!kept.gen.html\nown.html\n'
  })
  expect(run('--source .', '', {PATH: ''})).toMatchObject({status: 0, stdout: ''})
  expect([...taken, ...left].filter((name) => read(name) === neat)).toEqual(taken)
})

test('the .gitignore files above a folder count, and what is named is taken all the same', () => {
  const names = ['src/a.html', 'src/b.gen.html', 'src/c.gen.html', 'out/d.html']
  const {run, read} = sandbox({...allSlipped(names), '.gitignore': 'out\n*.gen.html\n'})
  run('--source src src/c.gen.html out')
  expect(names.map(read)).toEqual([neat, slipped, neat, neat])
})

test('.editorconfig wins over the habit, and an option over both', () => {
  const {run, read} = sandbox({
    '.editorconfig':
      'root = true\n[*]\nindent_style = tab\ninsert_final_newline = true\n[wide/**]\nindent_style = space\nindent_size = 4\nend_of_line = crlf\ncharset = utf-8-bom\ntrim_trailing_whitespace = true\n',
    'a.html': slipped.trimEnd(),
    'wide/b.html': slipped.replace('<ul>', '<ul>  ')
  })
  run('--source .')
  expect(read('a.html')).toBe(neat.replaceAll('  ', '\t'))
  expect(read('wide/b.html')).toBe(
    `\uFEFF${neat.replaceAll('  ', '    ').replaceAll('\n', '\r\n')}`
  )
  run('--source --indent-spaces 2 --newline LF --output-bom no .')
  expect([read('a.html'), read('wide/b.html')]).toEqual([neat, neat])
})

test('an .editorconfig that cannot be read is named, and nothing is written', () => {
  const {run, read} = sandbox({'a.html': slipped, '.editorconfig': Buffer.from('[é]\n', 'latin1')})
  expect(run('--source .')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('.editorconfig: ')
  })
  expect(read('a.html')).toBe(slipped)
})

test('a change to .editorconfig is seen in spite of --cache', () => {
  const {run, read, at} = sandbox({'a.html': neat})
  run('--source --cache .')
  fs.writeFileSync(at('.editorconfig'), '[*]\nindent_style = tab\n')
  run('--source --cache .')
  expect(read('a.html')).toBe(neat.replaceAll('  ', '\t'))
})

test('faults do not change the status, and --check and --diff write nothing', () => {
  const {run, read} = sandbox({'a.html': `${slipped}</div>\n`, 'empty.html': ''})
  expect(run('--source --check .').status).toBe(1)
  expect(run('--source --diff .').stdout).toContain('-     <li>b</li>\n+  <li>b</li>\n')
  expect(read('a.html')).toBe(`${slipped}</div>\n`)
  expect(run('--source .')).toMatchObject({status: 0, stderr: expect.stringContaining('</div>')})
  expect([read('a.html'), read('empty.html')]).toEqual([`${neat}</div>\n`, ''])
  expect(run('--source --check .').status).toBe(0)
})

test('standard input is printed, and a run without any input is refused', () => {
  const {run, shell} = sandbox()
  expect(run('--source', slipped)).toMatchObject({status: 0, stdout: neat})
  expect(shell('tidy --source --check </dev/null')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--source .')
  })
})

test.each(['-i -m', '--source'])(
  '%s reads a project file as XML, and names what it leaves',
  (flags) => {
    const project =
      '<Project>\n  <ItemGroup>\n    <Link Include="a"/>\n  </ItemGroup>\n</Project>\n'
    const {run, read} = sandbox({
      'a.csproj': project.replace('<Link', ' <Link'),
      'b.js.erb': slipped
    })
    expect(run(`-q ${flags} a.csproj b.js.erb`).stderr).toMatch(/^.*not HTML.*b\.js\.erb.*\n$/)
    expect([read('a.csproj'), read('b.js.erb')]).toEqual([project, slipped])
  }
)
