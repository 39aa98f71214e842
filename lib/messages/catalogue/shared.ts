import {info, warning} from '../types.js'

/** What any plugin may have to say. */
export const sharedRules = {
  'style-left-as-text': warning(
    'A style object cannot hold `!important`, so this `style` stays a string, which React refuses; use a class'
  ),
  'more-messages': info('{count} more `{rule}` messages are not shown; see `messageLimit`'),
  'comment-removed': info('The comment is removed')
}

/** The same, for plugins that look at the page's style sheets, scripts and template code. */
export const pageRules = {
  'style-sheet-unread': info(
    "The style sheet `{actual}` was not read, so whitespace is changed with care; give `readStyleSheet`, or run the command on the site's folder"
  ),
  'style-sheet-refused': info(
    'The style sheet `{actual}` was not read, so whitespace is changed with care: {cause}'
  ),
  'style-sheet-too-large': info(
    'The style sheet `{actual}` has more than {limit} characters and was not read, so whitespace is changed with care; split it'
  ),
  'style-sheet-cycle': info(
    'The style sheet `{actual}` imports itself; as in browsers, that `@import` is skipped'
  ),
  'hydrated-markup-kept': info(
    'A script hydrates `{actual}`, so its content is left as written (such elements: {count}); `formatHydrated` formats it anyway'
  ),
  'script-reads-whitespace': info(
    'A script reads `{actual}`, so no text node is added or removed where it would find one'
  ),
  'embedded-code-kept': info('The code in `<{tag}>` is not formatted: {cause}'),
  'option-held-back': warning(
    '`{option}` is not applied here, as the template may rely on its tags as they are written'
  )
}
