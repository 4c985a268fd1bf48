import { addresseeOf } from '../../kernel/papers/addressee'
import { nextMemoSerial } from '../../kernel/papers/serials'
import { needed, refuse, type Refusal } from '../../kernel/refusal'
import type { Consulting, Rule, Stated } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/clause-id'
import { placeName, STATION } from '../../station/lines'
import type { ForPilot, PilotCase } from './case'
import { clausesOf } from './clauses'
import { hasNotLeft, legsTo } from './legs'
import { occupationOf } from './papers/occupation'
import type { SidingPaper } from './papers/paper'
import { pilotName, type Pilot } from './pilot'

interface ReceivePilot extends ForPilot {
  type: 'receivePilot'
  line: string
  by: 'shunt-signal' | 'pilot-in-memo' | null
  /** Asked only for a memo, which has to say so. */
  lineOccupied: boolean | null
  routeSet: boolean
}

export function receptionClause(pilot: Pilot): ClauseId {
  const leg = legsTo(pilot, STATION).at(-1)
  return leg ? clausesOf(leg).reception : 'XVII.B.4.v'
}

type Receiving = PilotCase<ReceivePilot> & Consulting<ReceivePilot>

function memoFor(subject: Receiving): SidingPaper {
  const { position, moment, pilot, command } = subject
  return {
    kind: 'pilot-in-memo',
    memoSerial: nextMemoSerial(position),
    ...addresseeOf(position, pilot, moment.now),
    from: placeName(position.setup, legsTo(pilot, STATION).at(-1)?.from ?? pilot.at),
    line: command.line,
    ...occupationOf(subject),
  }
}

/** By shunt signal, told with the arrival. A memo is handed over before the pilot moves, so it is never told so. */
export type Admitted = Pick<ReceivePilot, 'line' | 'routeSet'>

export const lineChosen = (pilot: Pilot, { line }: Admitted): Refusal | null =>
  needed(line === '', 'receptionLine', receptionClause(pilot))

export const routeSet = (pilot: Pilot, admitted: Admitted): Refusal | null =>
  needed(!admitted.routeSet, 'routeSet', receptionClause(pilot))

export const bySignal = ({ id }: Pilot, { line }: Admitted): Extract<Stated, { type: 'pilotReceived' }> => ({
  type: 'pilotReceived',
  pilotId: id,
  line,
  by: 'shunt-signal',
  lineOccupied: false,
  papers: [],
})

export const receivePilot: Rule<Receiving> = {
  checks: {
    comingHome: ({ position, pilot }) =>
      legsTo(pilot, STATION).length > 0 && !hasNotLeft(pilot)
        ? null
        : refuse(phrase('refusal.noAuthority', { pilot: pilotName(pilot), place: position.setup.name }), [
            'XVII.B.4.ii',
          ]),
    lineChosen: ({ pilot, command }) => lineChosen(pilot, command),
    meansChosen: ({ pilot, command }) => needed(!command.by, 'receivedBy', receptionClause(pilot)),
    occupationStated: ({ command }) =>
      needed(command.by === 'pilot-in-memo' && command.lineOccupied === null, 'lineOccupied', 'Precaution.4'),
    routeSet: ({ pilot, command }) => routeSet(pilot, command),
  },
  facts: (subject) => {
    const { pilot, command } = subject
    const received = bySignal(pilot, command)
    if (command.by !== 'pilot-in-memo') return [received]
    const { lineOccupied } = occupationOf(subject)
    return [{ ...received, by: command.by, lineOccupied, papers: [memoFor(subject)] }]
  },
}
