- id: rehype-tidy
  name: rehype-tidy
  description: Repair and indent HTML in place
  entry: rehype-tidy -q -i -m
  language: node
  types: [html]
- id: rehype-tidy-check
  name: rehype-tidy (report only)
  description: Report faulty HTML, and change nothing
  entry: rehype-tidy -q -e
  language: node
  types: [html]
