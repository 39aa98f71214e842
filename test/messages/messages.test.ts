import {unified} from 'unified'
import {afterEach, describe, expect, test, vi} from 'vitest'
import * as library from '../../index.js'
import {wholeRulebook} from '../../lib/rules/rulebook.js'
import {idsOf, severityOf} from '../support/messages.js'

const {rehypeRepair, tidy} = library
const {rules, french} = wholeRulebook
const untyped = '<html lang="en"><head><title>t</title></head><body><p>Fine</p></body></html>'
const check = (html, options = {}) => tidy(html, {fragment: true, ...options})

afterEach(() => vi.restoreAllMocks())

test('a message has its source, place, ancestors and values', () => {
  const [message] = check('<p>\n  <a herf="/">Home</a></p>').messages
  expect(message).toMatchObject({
    source: 'rehype-tidy',
    ruleId: 'misspelled-attribute',
    fatal: false,
    place: {start: {line: 2, column: 6}, end: {line: 2, column: 14}},
    actual: 'herf',
    expected: ['href']
  })
  expect(message.ancestors.map((node) => node.tagName ?? node.type)).toEqual(['root', 'p', 'a'])
})

describe('options', () => {
  test.each(['missing-doctype', 'MISSING_DOCTYPE'])(
    '`%s` mutes the message, not the repair',
    (name) => {
      const file = tidy(untyped, {mute: [name]})
      expect(idsOf(file)).toEqual([])
      expect(String(file)).toMatch(/^<!DOCTYPE html>/)
    }
  )

  test('a severity can be changed', () => {
    const file = tidy(untyped, {severity: {MISSING_DOCTYPE: 'error'}})
    expect(file.messages.map(severityOf)).toEqual(['error'])
  })

  test('a misspelt id throws, and a key of HTML Tidy that has no rule does not', () => {
    expect(() => rehypeRepair({mute: ['mising-doctype']})).toThrow(/did you mean `missing-doctype`/)
    expect(idsOf(tidy(untyped, {mute: ['USING_LAYER']}))).toEqual(['missing-doctype'])
  })

  test('every plugin takes the id of every rule, and only the whole refuses a made-up one', () => {
    const plugins = Object.entries(library).filter(([name]) => name.startsWith('rehype'))
    expect(plugins.length).toBeGreaterThan(8)
    for (const [, plugin] of plugins)
      unified()
        .use(plugin, {mute: Object.keys(rules)})
        .freeze()
    expect(() => tidy('', {mute: ['high-water']})).toThrow(/expected the id of a rule/)
  })

  test('each severity can be hidden', () => {
    const html = '<p>Tide<b></b></i></i></p>'
    expect(idsOf(check(html, {showWarnings: false}))).toEqual(['empty-element-removed'])
    expect(idsOf(check(html, {showInfo: false}))).toEqual(['stray-end-tag', 'stray-end-tag'])
    const errors = {showInfo: false, showErrors: 1, severity: {'stray-end-tag': 'error'}}
    expect(idsOf(check(html, errors))).toEqual(['stray-end-tag'])
  })

  test('the callback sees ids and arguments, and can drop a message', () => {
    const seen = []
    const file = check('</i></b>', {
      onMessage(_, details) {
        seen.push(details)
        return details.args.tag !== 'i'
      }
    })
    expect(seen[0]).toEqual({id: 'stray-end-tag', args: {tag: 'i'}, severity: 'warning'})
    expect(file.messages.map(({reason}) => reason)).toEqual([expect.stringContaining('</b>')])
  })

  test('past the limit, one message gives the count', () => {
    const file = check('</i>'.repeat(5), {messageLimit: 2})
    expect(idsOf(file)).toEqual(['stray-end-tag', 'stray-end-tag', 'more-messages'])
    expect(file.messages[2].reason).toMatch(/^3 more `stray-end-tag`/)
  })

  test('messages can be printed, and can fail the run', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined)
    expect(() => tidy(untyped, {printMessages: true, failOn: 'warning'})).toThrow(/Missing doctype/)
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('[missing-doctype]'))
  })
})

describe('comments in the page', () => {
  test('`tidy-mute` holds for the whole page, and for the parser too', () => {
    expect(
      idsOf(check('</i><blink></blink><!-- tidy-mute stray-end-tag, OBSOLETE_ELEMENT -->'))
    ).toEqual([])
  })

  test('`tidy-mute-next` holds for one element and its content', () => {
    const file = check('<!-- tidy-mute-next -->\n<p><tt>a</tt></p>\n<p><tt>b</tt></p>')
    expect(file.messages.map(({line}) => line)).toEqual([3])
  })

  test('a comment sets a severity, over the options', () => {
    const file = check('<!-- tidy-info stray-end-tag --></i>', {
      severity: {'stray-end-tag': 'error'}
    })
    expect(file.messages.map(severityOf)).toEqual(['info'])
  })
})

describe('languages', () => {
  test('French is built in, and a catalogue of one’s own comes first', () => {
    const options = {language: 'fr', catalogue: {'stray-end-tag': 'Einsames {tag}'}}
    expect(check('</i><b>', options).messages.map(({reason}) => reason)).toEqual(
      expect.arrayContaining(['Einsames i', 'Balise fermante `</b>` manquante'])
    )
  })

  test('every rule has a French text with the same arguments', () => {
    const argumentsOf = (text) => new Set(text.match(/\{\w+\}/g))
    for (const [id, rule] of Object.entries(rules)) {
      const translated = rule.french ?? french[id]
      expect(translated, id).toBeTypeOf('string')
      expect(argumentsOf(translated), id).toEqual(argumentsOf(rule.text))
    }
  })
})

describe('finer ids', () => {
  const html = '<main></main><main></main><dl><dt>Tide</dl>'
  const finerIds = (options) => check(html, options).messages.map(({finerId}) => finerId)

  test('name the fault, under the id of its rule', () => {
    expect(idsOf(check(html))).toEqual(['invalid-content', 'invalid-content'])
    expect(finerIds()).toEqual(['invalid-content/only-one', 'invalid-content/child-missing'])
  })

  test('can be muted alone, or with their rule', () => {
    expect(finerIds({mute: ['invalid-content/only-one']})).toEqual([
      'invalid-content/child-missing'
    ])
    expect(finerIds({mute: ['invalid-content']})).toEqual([])
    expect(idsOf(check(`<!-- tidy-mute invalid-content/only-one -->${html}`))).toHaveLength(1)
  })

  test('share the limit of their rule', () => {
    expect(idsOf(check(html, {messageLimit: 1}))).toEqual(['invalid-content', 'more-messages'])
  })

  test('can be translated', () => {
    const catalogue = {'invalid-content': '{tag}: {reason}', 'invalid-content/only-one': 'zu viel'}
    expect(check(html, {catalogue}).messages[0].reason).toBe('main: zu viel')
  })

  test('have texts that are short enough not to be cut', () => {
    for (const rule of Object.values(rules).filter(({fills}) => fills))
      for (const text of [rule.text, rule.french])
        expect(text.length, text).toBeLessThanOrEqual(100)
  })
})
