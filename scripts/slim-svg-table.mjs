// property-information's table of SVG's attributes would be an eighth of a lite plugin. Those plugins
// neither parse nor print SVG, and only need the names that the property does not spell.
import {html, svg} from 'property-information'

/** `stroke-DashArray` gives the attribute in lower case, and the property without its dashes. */
const names = Object.values(svg.property)
  .filter(
    ({space, attribute, property}) =>
      space === 'svg' && attribute.includes('-') && !(property in html.property)
  )
  .map(({attribute, property}) => {
    const letters = [...property]
    return attribute.replace(/[^-]/g, () => letters.shift())
  })

export const slimSvgTable = {
  name: 'slim-svg-table',
  setup(build) {
    build.onLoad({filter: /property-information[\\/]lib[\\/]svg\.js$/}, () => ({
      contents: `
        import {create} from './util/create.js'
        const pairs = '${names.join(' ')}'.split(' ').map((name) => [name.replaceAll('-', ''), name.toLowerCase()])
        const attributes = {className: 'class', ...Object.fromEntries(pairs)}
        const properties = Object.fromEntries(Object.keys(attributes).map((name) => [name, null]))
        export const svg = create({attributes, properties, space: 'svg', transform: (all, name) => all[name]})`
    }))
  }
}
