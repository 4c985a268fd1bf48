import { addresseeOf } from '../../kernel/papers/addressee'
import { needed, refuse } from '../../kernel/refusal'
import type { Consulting, Rule } from '../../kernel/rule'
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
    ...addresseeOf(position, pilot, moment.now),
    from: placeName(position.setup, legsTo(pilot, STATION).at(-1)?.from ?? pilot.at),
    line: command.line,
    ...occupationOf(subject),
  }
}

export const receivePilot: Rule<Receiving> = {
  checks: {
    comingHome: ({ position, pilot }) =>
      legsTo(pilot, STATION).length > 0 && !hasNotLeft(pilot)
        ? null
        : refuse(phrase('refusal.noAuthority', { pilot: pilotName(pilot), place: position.setup.name }), [
            'XVII.B.4.ii',
          ]),
    lineChosen: ({ pilot, command }) => needed(command.line === '', 'receptionLine', receptionClause(pilot)),
    meansChosen: ({ pilot, command }) => needed(!command.by, 'receivedBy', receptionClause(pilot)),
    occupationStated: ({ command }) =>
      needed(command.by === 'pilot-in-memo' && command.lineOccupied === null, 'lineOccupied', 'Precaution.4'),
    routeSet: ({ pilot, command }) => needed(!command.routeSet, 'routeSet', receptionClause(pilot)),
  },
  facts: (subject) => {
    const { line, by } = subject.command
    const byMemo = by === 'pilot-in-memo'
    return [
      {
        type: 'pilotReceived',
        pilotId: subject.pilot.id,
        line,
        by: by ?? 'shunt-signal',
        lineOccupied: byMemo && occupationOf(subject).lineOccupied,
        papers: byMemo ? [memoFor(subject)] : [],
      },
    ]
  },
}
