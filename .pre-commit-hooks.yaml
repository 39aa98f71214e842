- id: rehype-tidy
  name: rehype-tidy
  description: Mend the indentation of HTML and templates, in their own style
  entry: rehype-tidy -q --source
  language: node
  files: (?i)\.([sx]?html|htm|astro|vue|svelte|mjml|j2|jinja2?|twig|njk|liquid|hbs|handlebars|mustache|gohtml|ejs|erb|php|phtml|cshtml|razor|jsp)$
- id: rehype-tidy-check
  name: rehype-tidy (report only)
  description: Report faulty HTML, and change nothing
  entry: rehype-tidy -q -e
  language: node
  types: [html]
