import {error, warning, type Rule} from '../types.js'

const uncut = (rule: Rule): Rule => ({...rule, hasLongArguments: true})

/** What the command and the site builders find out about files, rather than about markup. */
export const fileRules = {
  configuration: uncut(warning('{problem}')),
  'unreadable-file': uncut(error('Cannot read it: {cause}')),
  'unwritable-file': uncut(error('Cannot write `{file}`: {cause}')),
  'unwritable-cache': uncut(warning('Cannot write the cache `{file}`: {cause}')),
  'internal-error': uncut(error('Cannot tidy it: {cause}')),
  'would-change': warning('It is not tidy, and would change'),
  'look-changed': uncut(error('It is not written: {difference}')),
  'look-not-verified': uncut(error('It is not written, as the browser could not show it: {cause}'))
}

/** These need the whole site, so they too come from a run and not from a plugin. */
export const linkRules = {
  'broken-link': uncut(warning('`{actual}` leads to no file of the site{advice}')),
  'broken-anchor': uncut(warning('`{actual}` leads to no id on that page{advice}')),
  'base-path-missing': warning(
    'The site seems to be built for the base path `{expected}`; if so, give `--site-url {expected}`'
  )
}

export const commandRules = {...fileRules, ...linkRules}

/** The command's texts that are no rules: parts of messages, summaries, and why a run cannot start. */
export const commandPhrases = {
  // Why a file cannot be used.
  'no-such-file': 'there is no such file or folder',
  'permission-denied': 'permission is denied',
  'is-folder': 'it is a folder',
  'not-in-folder': 'part of its path is not a folder',
  'disk-full': 'the disk is full',
  'read-only-disk': 'the file system is read-only',
  'file-busy': 'another program holds it',
  'link-loop': 'its symbolic links form a loop',
  'empty-folder': 'the folder has no pages',
  'read-only-folder':
    'its folder `{folder}` is read-only, and a file is only replaced safely by a new one beside it',
  'edited-meanwhile': 'it was changed while it was being tidied, and is left as it is now',
  'bytes-would-be-lost':
    'the bytes that could not be decoded would be lost; `--force-output yes` writes it',
  'out-of-memory':
    'it needs more memory than Node has; raise `--max-old-space-size` in `NODE_OPTIONS`',
  'thread-ended': 'its thread ended with status {status}',
  'or-more': '{count} or more',
  'sheet-on-network': 'it is on the network; pass its text as `--style-sheets`',
  'sheet-outside-site': "it is outside the site's folder; name that folder with `--site-root`",
  'sheet-not-in-site': "it is not in the site's folder; name that folder with `--site-root`",
  'sheet-too-large': 'it is larger than {limit} MB; split it',

  // What `verify` sees.
  'at-width': 'at a width of {width} pixels, {difference}',
  'text-differs': 'the text “{text}” would be shown otherwise',
  'text-moves': 'the text “{text}” would move from {from} to {to}',
  'text-restyled': 'the text “{text}” would change its colour or font',
  'box-moves': 'the `<{tag}>` before “{text}” would move or change its size',
  'with-scripts': 'with its scripts on, {difference}',
  'script-error': 'the console would say “{text}”',

  // Links.
  'near-name': '; did you mean `{expected}`?',

  // Settings.
  'not-a-setting': 'Unexpected `{actual}`, expected `name: value`',
  'setting-not-utf8':
    'The file is not UTF-8, so the value of `{option}` is read as windows-1252; save it as UTF-8',
  'bad-json': 'The configuration starts like JSON but is not valid: {cause}',
  'bad-value': 'Unexpected value `{actual}` for option `{option}`, expected {expected}',
  'unknown-option': 'Unknown option `{actual}`',
  'unknown-flag': 'Unknown flag `{actual}`',
  'did-you-mean': '{problem}, did you mean `{expected}`?',
  'see-help': '{problem}, see `rehype-tidy {flag}`',
  'missing-value': 'Missing a value after `{flag}`',
  'option-without-effect': 'The option `{option}` has no effect. {cause}',
  'option-retired': 'The option `{option}` has no effect, since HTML Tidy has retired it',
  'option-replaced':
    'The option `{option}` has no effect, since HTML Tidy has retired it; use `{expected}`',
  'unknown-language': 'There are no messages in `{actual}`; English is used',

  // Why a run cannot start, or go on.
  'unreadable-configuration': 'Cannot read the configuration `{file}`: {cause}',
  'unwritable-report': 'Cannot write messages to `{file}`: {cause}',
  'unwritable-result': 'Cannot write the result: {cause}',
  'site-not-named': 'Name the folder of the built site, as in `rehype-tidy --site dist`',
  'source-not-named': 'Name files or a folder, as in `rehype-tidy --source .`',
  'baseline-not-named': '`--update-baseline` needs `--baseline` with the name of a file',
  'unreadable-baseline': 'Cannot read the baseline `{file}`: {cause}',
  'unwritable-baseline': 'Cannot write the baseline `{file}`: {cause}',
  'baseline-not-written': 'there is no such file; `--update-baseline` writes it',
  'not-a-baseline': 'it is not a baseline of version {version}; to start anew, delete it',
  'is-an-input': 'it is one of the inputs',
  'root-not-a-folder': "Cannot use `{folder}` as the site's root: it is not a folder",
  'one-output-file': 'Cannot write {count} results to `{file}`; use `--output-dir`',
  'same-destination':
    '`{first}` and `{second}` would both be written to `{file}`; name a folder that holds both',
  'missing-package':
    '`{flag}` needs the package `{name}`; install it with `npm install --save-dev {name}`',
  'old-prettier': '`--prettier` needs Prettier 3 or later, and found {actual}',
  'browser-not-started': '`--verify` cannot start the browser `{file}`, which `CHROMIUM` names',
  'browser-not-found':
    '`--verify` found no Chromium, Chrome or Edge that starts; install one, or put its path in the variable `CHROMIUM`',

  // Summaries. Where `count` is 1, the text before the `|` is used.
  'file-count': '{count} file|{count} files',
  'page-count': '{count} page|{count} pages',
  'warning-count': '{count} warning|{count} warnings',
  'error-count': '{count} error|{count} errors',
  'message-count': 'message|{count} messages',
  progress: '{done} of {files}',
  summary: '{files}: {warnings}, {errors}',
  'summary-changed': '{files}, {count} changed: {warnings}, {errors}',
  'summary-not-tidy': '{files}, {count} not tidy: {warnings}, {errors}',
  'pages-checked': 'Checked {pages}',
  'pages-tidied': 'Tidied {count} of {pages}',
  repeated: '{count} times',
  'repeated-on-pages': '{count} times, on {pages}',
  'bytes-saved': 'Saved {saved} of {total} bytes ({percent}%)',
  'bytes-to-save': 'Minifying would save {saved} of {total} bytes ({percent}%)',
  'site-summary': '{work}: {warnings}, {errors}',
  'and-more': 'and {count} more ({rules}); `--report emacs` lists every message',
  'places-before-tidying':
    'Lines and columns are those before tidying; `--check-only` leaves the pages as they were built',
  'baseline-written': 'Wrote {count} fault to `{file}`|Wrote {count} faults to `{file}`',
  'baseline-applied':
    '{count} known fault is in `{file}`, and not shown|{count} known faults are in `{file}`, and not shown',
  'run-failed': 'The run fails, as {cause}',
  'too-many-warnings': 'there are more warnings than the {limit} that `maxWarnings` allows',
  'new-faults': 'there are faults that the baseline does not have',
  'build-stopped': 'rehype-tidy stops the build, as {cause}; see the {messages} above',
  'fail-on-reached': '`failOn` is `{severity}`',
  'pages-failed': 'some pages could not be tidied'
}
