// Renders generated templates with their real engines, before and after, and compares the pages.
import ejs from 'ejs'
import fc from 'fast-check'
import Handlebars from 'handlebars'
import {Liquid} from 'liquidjs'
import nunjucks from 'nunjucks'
import {expect, test} from 'vitest'
import {tidy} from '../../../index.js'
import {describeInBrowser, lookOfSections} from '../../support/browser.js'
import {runs} from '../../support/soup.js'
import {dialects, templatesIn} from '../../support/templates.js'

const engines = {
  nunjucks: (template, data) => nunjucks.renderString(template, data),
  liquid: (template, data) => new Liquid().parseAndRenderSync(template, data),
  ejs: (template, data) => ejs.render(template, data),
  handlebars: (template, data) => Handlebars.compile(template)(data)
}

const inputs = [
  {name: 'Ann', on: true, list: [1, 2]},
  {name: 'Bo', on: false, list: [1]}
]

describeInBrowser('a template renders the same page after formatting', (session) => {
  const layouts = [
    {indent: 'auto', wrap: 40},
    {mode: 'source', indent: 'auto', wrap: 20}
  ]
  const cases = Object.keys(engines).flatMap((name) => layouts.map((options) => [name, options]))
  test.each(cases)('%s %j', {timeout: 120_000}, async (name, options) => {
    const templates = fc.sample(templatesIn(dialects[name]), {...runs, numRuns: 50})
    const look = (sources) =>
      lookOfSections(
        session.page,
        `<!doctype html>${sources
          .flatMap((source) =>
            inputs.map((data) => `<section>${engines[name](source, data)}</section>`)
          )
          .join('')}`
      )
    const formatted = templates.map((source) => String(tidy(source, options)))
    expect(formatted).not.toEqual(templates)
    const [before, after] = [await look(templates), await look(formatted)]
    for (const [index, seen] of before.entries())
      expect(after[index], templates[Math.floor(index / inputs.length)]).toEqual(seen)
  })
})
