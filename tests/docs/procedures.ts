import type { Rule } from '../../src/kernel/rule'
import { PROCEDURES } from '../../src/procedures'
import { chartOf } from './chart'

/** What the pages need of each procedure in the list. */
export const OUTLINES = Object.entries(PROCEDURES).map(([name, { rules, machine }]) => ({
  name,
  chart: machine && chartOf(machine.logic),
  commands: Object.entries<Rule<never>>(rules).map(([type, { checks }]) => ({
    type,
    checks: Object.keys(checks),
  })),
}))
export type Outline = (typeof OUTLINES)[number]

export const COMMANDS = OUTLINES.flatMap(({ commands }) => commands)
