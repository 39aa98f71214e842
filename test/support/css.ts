import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {Cascade, viewOf} from '../../lib/css/cascade.js'
import {PageCss} from '../../lib/css/page-css.js'
import {findResources} from '../../lib/tree/resources.js'
import {walk} from '../../lib/tree/walk.js'

const view = viewOf(/^display$/)

export const page = (css, body = '') => `<!doctype html><style>${css}</style><body>${body}`

/** A fragment, unless it has a doctype. `<x-component>` stands for a component of MDX. */
export function parse(html) {
  const tree = unified()
    .use(rehypeParse, {fragment: !html.startsWith('<!doctype')})
    .parse(html)
  walk(tree, (node) => {
    if (node.tagName === 'x-component') node.type = 'mdxJsxFlowElement'
  })
  return tree
}

export const cssOf = (tree, {styleSheets = [], read = () => undefined} = {}) =>
  new PageCss(tree, findResources(tree), {styleSheets, read})

/** The elements that a page shows, each with its ancestors. */
export function elementsOf(tree) {
  const found = []
  walk(tree, (node, ancestors) => {
    if (node.type === 'element' && !/^(?:html|head|body|style|link|base)$/.test(node.tagName))
      found.push([node, [...ancestors]])
  })
  return found
}

/** For each of those, the values that its `display` may have. `-` is the browser's own. */
export function displays(html, sources) {
  const tree = parse(html)
  const cascade = new Cascade(cssOf(tree, sources), view)
  return elementsOf(tree).map(([node, ancestors]) => {
    const rules = cascade.applying(node, ancestors)
    const values = cascade.possibleValues('display', rules, node, ancestors)
    return {id: node.properties.id, values: [...new Set(values.map((value) => value ?? '-'))]}
  })
}

/** The same for the element with the id `z`, as text. */
export const displayOfZ = (html, sources) =>
  displays(html, sources)
    .find(({id}) => id === 'z')
    .values.join(' ')
