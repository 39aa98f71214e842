import {findInputs} from '../../lib/site/inputs.js'
import {resolveSettings} from '../../lib/options/table.js'
import {run} from '../../lib/site/run.js'
import {sandbox} from './command.js'

export const page = (body, head = '') =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>t</title>${head}</head><body>${body}</body></html>`

/** A built site in `dist`, which `check` runs on as the command would, but in this process. */
export function builtSite(files) {
  const box = sandbox(
    Object.fromEntries(Object.entries(files).map(([name, content]) => [`dist/${name}`, content]))
  )
  async function check(given = {}, names = [box.at('dist')]) {
    const options = {mode: 'site', checkOnly: true, errorFile: box.at('log'), ...given}
    const {status} = await run(await findInputs(names, resolveSettings(options)), options, {})
    return {status, log: box.read('log').replaceAll(box.at('dist/'), '')}
  }
  /** The reasons of the messages about links. */
  async function linkMessages(options, names) {
    const {log} = await check({report: 'json', ...options}, names)
    return JSON.parse(log)
      .flatMap(({messages}) => messages)
      .filter(({ruleId}) => /^(?:broken|base-path)-/.test(ruleId))
      .map(({reason}) => reason)
  }
  const deadLinks = async (options, names) =>
    (await linkMessages(options, names)).map((reason) => reason.split('`')[1])
  return {...box, check, linkMessages, deadLinks}
}
