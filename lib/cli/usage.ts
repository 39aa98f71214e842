export const usage = `Usage: rehype-tidy [flags] [files, folders or globs]

  rehype-tidy --site dist           after a build: check, repair and indent in place, find dead links
  rehype-tidy --source .            on the files you edit: mend the indentation in place
  rehype-tidy -i page.html          one page: print it, repaired and indented

Without a file it reads standard input. The exit status is 0, 1 for warnings, or 2 for errors.
With --site and --source, warnings give 0.

What to do
  --minify                          make pages smaller, in place of indenting
  -i, -w <column>                   indent; wrap text at a column, or not at all with 0
  --clean                           turn <font>, bgcolor and their like into CSS
  --office                          clean up after Word, Outlook and Google Docs
  --allowlist [preset]              keep only allowed tags and attributes
  --strip-namespaces                remove tags such as <o:p>
  --fragment                        add no html, head or body
  --format-only                     change whitespace only

Where the result goes
  -m, -o <file>                     over the input; into a file
  --output-dir <folder>             into a folder
  --check-only                      nowhere: only report faults
  --check, --diff                   nowhere: fail on, or show, what would change
  --verify                          write only pages that look the same in Chromium
  --exclude <glob>                  leave files out; may be repeated
  --cache                           skip files that are as in the last run

Messages
  -q                                leave out information and the summary
  --mute <ids>                      silence rules; --mute-id shows their ids
  --fail-on warning                 fail on any warning; or give --max-warnings <count>
  --baseline <file>                 fail only on new faults; --update-baseline writes the file
  --site-url <address>              where the site is served, for the check of links
  --ignore-links <glob>             do not check these links; may be repeated
  --report <form>                   pretty, tidy, emacs, grouped, json or github

More help
  -help-flags                       HTML Tidy's short flags, such as -asxhtml and -config
  -help-config                      every option; each is a flag too, as --name value
  -help-option <name>               one option, with its values and default
  -version                          the version

The manual is in node_modules/rehype-tidy/README.md.
`
