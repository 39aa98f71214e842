// The command's own messages obey the options that all messages do.
import {expect, test} from 'vitest'
import {commandPhrases, commandRules} from '../../../lib/messages/catalogue/command.js'
import {commandPhraseTexts, commandTexts} from '../../../lib/messages/locales/fr/command.js'
import {sandbox} from '../../support/command.js'

const page = '<!doctype html><title>t</title><p>a'

test('they can be muted, or given another severity', () => {
  const {run} = sandbox({'.tidyrc': 'warp: 1', 'a.html': page})
  expect(run('-e --mute configuration,unreadable-file b.html')).toMatchObject({
    status: 0,
    stderr: ''
  })
  expect(run('-e --severity configuration=error a.html').status).toBe(2)
  expect(run('--check --mute would-change,configuration a.html')).toMatchObject({
    status: 1,
    stderr: ''
  })
})

test.each([
  ['b.html', 'Lecture impossible : ce fichier ou dossier n’existe pas'],
  ['a.html', 'Option `warp` inconnue ; vouliez-vous dire `wrap` ?'],
  ['a.html', 'elle n’est pas dans le dossier du site'],
  ['a.html b.html', '2 fichiers, 1 à nettoyer : 1 avertissement, 1 erreur'],
  ['--wrap', 'Il manque une valeur après `--wrap`']
])('in French, `%s` gives “%s”', (args, expected) => {
  const {run} = sandbox({'.tidyrc': 'warp: 1', 'a.html': `${page}<link rel=stylesheet href=a.css>`})
  expect(run(`-lang fr ${args}`).stderr).toContain(expected)
})

test('`catalogue` takes texts for rules and for their parts', () => {
  const catalogue = {'unreadable-file': 'Nicht lesbar: {cause}', 'no-such-file': 'sie fehlt'}
  const {stderr} = sandbox().run(['--catalogue', JSON.stringify(catalogue), 'a.html'])
  expect(stderr).toContain('Nicht lesbar: sie fehlt')
})

test('each French text has the arguments of the English', () => {
  const argumentsOf = (text) => new Set(text.match(/\{\w+\}/g))
  for (const [id, text] of Object.entries(commandPhrases))
    expect(argumentsOf(commandPhraseTexts[id]), id).toEqual(argumentsOf(text))
  for (const [id, {text}] of Object.entries(commandRules))
    expect(argumentsOf(commandTexts[id]), id).toEqual(argumentsOf(text))
})
