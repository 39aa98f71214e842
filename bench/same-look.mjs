import {spell} from '../dist/lib/messages/command-text.js'
import {resolveSettings} from '../dist/lib/options/table.js'
import {Verifier} from '../dist/lib/site/verify/index.js'

/** Compares pages in Chromium, as `--verify` does. */
export async function openComparer() {
  const verifier = await Verifier.open(resolveSettings({}), {})
  return {
    /** How the page at `{path, root}` looks different afterwards, if it does. */
    async difference(page, before, after) {
      const outcome = {original: Buffer.from(before), output: Buffer.from(after), isChanged: true}
      const finding = await verifier.check(page, outcome)
      return finding && spell(finding.args.difference ?? finding.args.cause, {})
    },
    close: () => verifier.close()
  }
}
