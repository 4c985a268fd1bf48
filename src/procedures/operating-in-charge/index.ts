import type { Procedure } from '../../kernel/procedure'
import { OWN_SIDING } from '../device/public'
import { alarmRemarks } from './alarm'
import { BOOKS } from './books'
import { VISITOR_RULES, type VisitorCommand } from './commands'
import { EVOLVE } from './evolve'
import { yardFactSchema, type YardFact } from './facts'
import { YARD_DUTY_RULES, type YardDutyCommand } from './handover'
import { HELP } from './help'
import { decideAtSiding, visitorMachine } from './machine'
import { en } from './messages/en'
import { followPuttingRight, PUTTING_RIGHT, SLIPS } from './slips'
import { STATE, type YardState } from './state'
import { holdersOf } from './yard'

declare module '../../kernel/registry' {
  interface Procedures {
    operatingInCharge: {
      state: YardState
      fact: YardFact
      command: VisitorCommand | YardDutyCommand
      paper: never
    }
  }
}

/** The register that an operating in-charge keeps at a siding (App. XVII II). Its stored facts begin with `post`. */
export const operatingInCharge: Procedure<'operatingInCharge'> = {
  state: STATE,
  messages: en,
  help: HELP,
  keeper: 'operating-in-charge',
  facts: yardFactSchema,
  rules: { ...VISITOR_RULES, ...YARD_DUTY_RULES },
  machine: visitorMachine,
  decide: decideAtSiding,
  evolve: EVOLVE,
  books: BOOKS,
  remarksFor: alarmRemarks,
  slips: SLIPS,
  puttingRight: PUTTING_RIGHT,
  papers: {},
  follow: followPuttingRight,
  isInForce: ({ yard }, entry) =>
    holdersOf(yard).some(({ opened, doNotUse }) => opened === entry && doNotUse !== entry),
  registerSections: ({ device, sections, yard }) =>
    device
      ? [
          {
            sectionId: OWN_SIDING,
            name: sections[OWN_SIDING]?.name ?? '',
            openRows: holdersOf(yard).flatMap(({ row }) => row ?? []),
          },
        ]
      : [],
}
