/** The fenced blocks of a page. The fence line has the language, then a role such as `output`, then what that needs. */
export function samplesIn(markdown) {
  return Array.from(
    markdown.matchAll(/^```(\w+) ?([\w-]*) ?(.*)\n([^]*?)^```$/gm),
    ([, language, role, rest, code]) => ({language, role, rest, code})
  )
}

/** The targets of a page's links, but for those to other hosts. */
export function linksIn(markdown) {
  const prose = markdown.replace(/```[^]*?```|`[^`\n]*`/g, '')
  return Array.from(prose.matchAll(/\]\((?!https?:)([^)]+)/g), ([, target]) => target)
}
