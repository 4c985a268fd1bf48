import { machineOf, type Machine } from '../../kernel/machine'
import { notOpen } from '../../kernel/matters'
import { refuse } from '../../kernel/refusal'
import { isIn, judgeBy, refused, type Case, type Decision } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { pilotName } from '../pilots/public'
import { VISITOR_RULES, type VisitorCommand } from './commands'
import type { YardFact } from './facts'
import { YARD_DUTY_RULES, type YardDutyCommand } from './handover'
import type { Visitor } from './state'
import { findVisitor, STRANGER } from './yard'

const onItsWayIn = {
  takes: ['recordInYard', 'recordIncomplete', 'cancelWithSm'],
  on: { postArrived: 'inYard', postIncomplete: 'shortInYard', postCancelled: 'closed' },
} as const

const onItsWayOut = {
  takes: ['recordAtFarEnd', 'recordIncomplete', 'cancelWithSm'],
  on: { postReachedFarEnd: 'closed', postIncomplete: 'shortAtFarEnd', postCancelled: 'inYard' },
} as const

/** A pilot in an operating in-charge's register. It holds the section in every state but `inYard`. */
export const visitorMachine: Machine<Visitor['phase'], Visitor, YardFact, VisitorCommand['type']> = machineOf(
  {
    id: 'visitor',
    initial: 'none',
    rules: VISITOR_RULES,
    states: {
      none: { takes: ['admitPilot', 'findInYard'], on: { postAdmitted: 'coming', postFound: 'inYard' } },
      coming: {
        takes: ['recordLeftFarEnd', ...onItsWayIn.takes],
        on: { ...onItsWayIn.on, postLeft: 'approaching' },
      },
      approaching: onItsWayIn,
      shortInYard: { takes: ['recordLineClear'], on: { postLineExamined: 'inYard' } },
      inYard: {
        takes: ['dispatchPilot', 'recordLeftUnasked'],
        on: { postDispatched: 'authorised', postLeftUnasked: 'going' },
      },
      authorised: {
        takes: ['recordLeftSiding', ...onItsWayOut.takes],
        on: { ...onItsWayOut.on, postLeft: 'going' },
      },
      going: onItsWayOut,
      shortAtFarEnd: { takes: ['recordLineClear'], on: { postLineExamined: 'closed' } },
      closed: {},
    },
  },
)

export function decideAtSiding({ command, ...given }: Case<VisitorCommand | YardDutyCommand>): Decision {
  if (isIn<YardDutyCommand>(YARD_DUTY_RULES, command)) return judgeBy(YARD_DUTY_RULES, { ...given, command })
  const visitor = 'visitorId' in command ? findVisitor(given.position.yard, command.visitorId) : STRANGER
  if (!visitor) return refused(notOpen())
  const subject = { ...given, command, visitor }
  return visitorMachine.ask(visitor.phase, subject, () =>
    refuse(phrase('post.outOfTurn', { pilot: pilotName(visitor) }), ['XVII.II.i']),
  )
}
