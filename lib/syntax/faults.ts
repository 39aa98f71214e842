import type {Nodes} from 'hast'
import type {Locate} from '../tree/locate.js'
import type {RuleId} from '../messages/catalogue/index.js'
import type {Report} from '../messages/reporter.js'
import type {MessageArguments} from '../messages/types.js'

export interface Fault {
  id: RuleId
  start: number
  end: number
  args?: MessageArguments
  ancestors?: Nodes[]
}

export type NoteFault = (id: RuleId, start: number, end: number, args?: MessageArguments) => void

/** The input is past a limit. Whoever started the parser turns this into a fatal message. */
export class LimitError extends Error {
  constructor(
    readonly id: 'nesting-too-deep' | 'too-many-nodes',
    readonly limit: number,
    readonly offset: number
  ) {
    super(id)
  }
}

/** Faults wait until the tree stands, because comments anywhere in the page can mute them. */
export function reportFaults(faults: Fault[], locate: Locate, report: Report): void {
  faults.sort((left, right) => left.start - right.start)
  for (const {id, start, end, args, ancestors = []} of faults) {
    report(id, {position: {start: locate(start), end: locate(end)}}, ancestors, args)
  }
}

export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`
}
