// What a file's name says of its content. Each template language lists its own extensions.

export const pageExtension = /\.(?:[sx]?html|htm|xht)$/i

/** Also with the extension of a template after it: `feed.xml.erb`. */
export const xmlExtension =
  /\.(?:xml|svg|rss|atom|xslt?|xsd|opf|ncx|\w+proj|props|targets|nuspec|xaml|resx|plist)(?:\.(?:erb|ejs|j2|jinja2?|njk|twig|liquid|hbs|mustache|tmpl|ftl))?$/i

const otherExtension =
  /\.(?:md|mdx|markdown|svx|rst|adoc|tex|pug|jade|haml|slim|[cm]?[jt]sx?|coffee|css|s[ac]ss|less|styl|json[c5]?|ya?ml|toml|ini|conf|cfg|env|csv|ics|sql|sh|py|rb|java)$/i

/** These engines have the extension of what they print before their own: `list.js.erb`, `post.md.njk`. */
const printsAnything =
  /\.(?:erb|ejs|eta|eex|j2|jinja2?|njk|nunjucks|twig|liquid|hbs|handlebars|mustache|tpl|tmpl|gotmpl|ftl|vm|mako|(?:blade\.)?php)$/i

/** Whether a name tells of a format that is neither HTML nor XML, though it may hold tags. */
export function namesOtherFormat(name: string): boolean {
  const printed = name.replace(printsAnything, '')
  return otherExtension.test(printed) || (printed !== name && /\.te?xt$/i.test(printed))
}
