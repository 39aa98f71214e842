import type {VFile} from 'vfile'
import type {Settings} from '../options/table.js'
import {Reporter} from '../messages/reporter.js'
import {kindOfFile, partialOptions} from './built-files.js'
import {isNotHtml} from './not-html.js'
import {runRounds, type Wishes} from './rounds.js'
import {storeAsRead} from './source.js'
import {toValue} from '../stringify/write.js'
import type {Setup} from '../plugins/passes.js'

/** Tidies one file by settings that are resolved already. */
export function tidyFile(file: VFile, given: Setup, wishes?: Wishes): VFile {
  const kind = given.mode === 'site' ? kindOfFile(file.value ?? '') : 'page'
  if (kind === 'other') return file
  const settings = kind === 'partial' ? {...given, ...partialOptions} : given
  const reporter = new Reporter(file, settings)
  if (isNotHtml(file, settings)) reporter.report('not-html', {}, [])
  else tidyValue(file, settings, reporter, wishes)
  reporter.finish()
  return file
}

function tidyValue(file: VFile, settings: Settings, reporter: Reporter, wishes?: Wishes): void {
  const input = file.value ?? ''
  const {text, form, storage} = runRounds(file, settings, reporter, wishes)
  if (wishes?.onlyMessages) return
  if (settings.mode === 'source') {
    const value = storeAsRead(text, reporter.source, input, storage, settings)
    if (value === undefined && text !== reporter.source)
      reporter.report('formatting-withheld', {}, [])
    file.value = value ?? input
    return
  }
  const keepsBom =
    settings.outputBom === 'auto' &&
    storage.hasBom &&
    form.keepsTags &&
    storage.encoding === form.encoding
  file.value = toValue(text, keepsBom ? {...settings, outputBom: true} : settings, form)
}
