import {byEachName} from './name-tables.js'

/**
 * The order of an element's children, as states. `dt:terms` means that a `dt` may come, and leads to
 * the state `terms`. A name alone keeps the state. `*` is text or any element that the model does
 * not name, and `end` means that nothing more has to come. Scripts and templates may stand anywhere.
 */
type Model = Record<string, string>

const headings = (state: string): string =>
  `h1:${state} h2:${state} h3:${state} h4:${state} h5:${state} h6:${state}`
const rows = 'tbody:bodies tr:rows tfoot:done end'
const annotations = 'rt:annotated rtc:annotated rp:opened *:base'

/** A key such as `dl>div` is for the element in that parent, and `video[src]` for one with `src`. */
const models: Record<string, Model> = {
  'audio video': {
    start: 'source track:tracks *:rest end',
    tracks: 'track *:rest end',
    rest: '* end'
  },
  'audio[src] video[src]': {start: 'track *:rest end', rest: '* end', never: 'source'},
  colgroup: {start: 'col end'},
  'colgroup[span]': {start: 'end'},
  details: {start: 'summary:rest', rest: '* end'},
  dl: {
    start: 'dt:terms div:groups end',
    terms: 'dt dd:values',
    values: 'dd dt:terms end',
    groups: 'div end'
  },
  'dl>div': {start: 'dt:terms', terms: 'dt dd:values', values: 'dd end'},
  fieldset: {start: 'legend:rest *:rest end', rest: '* end'},
  figure: {
    start: 'figcaption:rest *:content end',
    content: '* figcaption:done end',
    rest: '* end',
    done: 'end'
  },
  'head>noscript': {start: 'link meta style end'},
  hgroup: {start: `${headings('rest')} p`, rest: 'p end'},
  'menu ol ul': {start: 'li end'},
  optgroup: {
    start: 'legend:rest option:rest div:rest noscript:rest end',
    rest: 'option div noscript end'
  },
  picture: {start: 'source img:done', done: 'end'},
  rp: {start: '#text end'},
  ruby: {
    start: annotations,
    base: annotations,
    annotated: `${annotations} end`,
    opened: 'rt:inside rtc:inside',
    inside: 'rt rtc rp:closed',
    closed: 'rt:inside rtc:annotated rp:opened *:base end'
  },
  select: {
    start: 'button:rest option:rest optgroup:rest hr:rest div:rest noscript:rest end',
    rest: 'option optgroup hr div noscript end'
  },
  table: {
    start: `caption:columns colgroup:columns thead:headed ${rows}`,
    columns: `colgroup thead:headed ${rows}`,
    headed: rows,
    bodies: 'tbody tfoot:done end',
    rows: 'tr tfoot:done end',
    done: 'end'
  },
  'tbody tfoot thead': {start: 'tr end'},
  tr: {start: 'td th end'}
}

export interface State {
  next: Map<string, State>
  mayEnd: boolean
  /** Every element that the model names. */
  named: ReadonlySet<string>
}

function compile(model: Model): State {
  const named = new Set<string>()
  const states = new Map<string, State>()
  function stateNamed(name: string): State {
    const state = states.get(name) ?? {next: new Map(), mayEnd: false, named}
    states.set(name, state)
    return state
  }
  for (const [name, steps] of Object.entries(model)) {
    for (const step of steps.split(' ')) {
      const [child = '', target = name] = step.split(':')
      if (child === 'end') stateNamed(name).mayEnd = true
      else stateNamed(name).next.set(child, stateNamed(target))
      named.add(child)
    }
  }
  return stateNamed('start')
}

/** The first state of each model. */
export const childOrders = byEachName(
  Object.fromEntries(Object.entries(models).map(([key, model]) => [key, compile(model)]))
)

/** The elements that hold only what their model names, and no text, each with its usual child. */
export const usualChildren = byEachName({dl: 'dd', hgroup: 'p', 'menu ol ul': 'li', picture: 'img'})

/** Whether the parent is one of those, and has no place at all for the child. */
export function isRefusedBy(parent: string, child: string): boolean {
  if (!usualChildren.has(parent) || child === 'script' || child === 'template') return false
  return !childOrders.get(parent)?.named.has(child)
}
