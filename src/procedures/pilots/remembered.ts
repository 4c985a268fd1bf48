import { addressOf } from '../../kernel/books/rows'
import type { Position } from '../../kernel/position'
import type { Recorded } from '../../kernel/registry'
import { lineOf } from '../../station/lines'
import type { PilotFact } from './facts'
import { legsTo, rowsOf } from './legs'
import { pilotName, type Pilot } from './pilot'
import type { Arrival, LastMove, SectionRecord } from './state'
import { lastArrivalOf } from './take-back'

// What the position remembers of a pilot's entry, besides the pilot: rows, last moves, arrivals and suggestions.

type Entry = Recorded<PilotFact>

const ARRIVALS_KEPT = 12
const RECENT_KEPT = 6

export function sectionsAfter(
  position: Position,
  { fact, happenedAt }: Entry,
  before: Pilot,
): Position['sections'] {
  const sections = { ...position.sections }
  const change = (id: string, changes: (record: SectionRecord) => Partial<SectionRecord>): void => {
    const record = sections[id]
    if (record) sections[id] = { ...record, ...changes(record) }
  }
  if ('legs' in fact)
    for (const { sectionId, serial } of rowsOf(fact.legs).map(addressOf))
      change(sectionId, ({ rows }) => ({ rows: Math.max(rows, serial) }))
  if (fact.type === 'pilotPermitted' && fact.dispatch) {
    const lastTrip = { train: before.train, inCharge: before.inCharge, work: fact.dispatch.work }
    change(lineOf(position.setup, fact.dispatch.boundFor), () => ({ lastTrip }))
  }
  if (fact.type === 'pilotArrived' || fact.type === 'lineExamined') {
    // A move entered late from paper is not the last one if a later move is already in the register.
    const fromPaper = fact.type === 'pilotArrived' && fact.confirmation?.by === 'paper'
    for (const { sectionId, from, to } of legsTo(before, fact.place)) {
      const move: LastMove = { from, to, at: happenedAt, pilot: pilotName(before) }
      change(sectionId, ({ lastMove }) => ({
        lastMove: fromPaper && lastMove && lastMove.at > move.at ? lastMove : move,
      }))
    }
  }
  const undone = fact.type === 'arrivalTakenBack' && lastArrivalOf(position, before.id)
  if (undone)
    for (const [sectionId, earlier] of Object.entries(undone.lastMoves))
      change(sectionId, ({ lastMove }) => ({ lastMove: lastMove?.at === undone.at ? earlier : lastMove }))
  return sections
}

/** After any of these, a pilot's last arrival is no longer the latest word of where it is. */
const MOVED_ON: readonly PilotFact['type'][] = [
  'pilotArrived',
  'lineExamined',
  'pilotTurnedBack',
  'pilotLeft',
  'moveRecorded',
  'shuntingBegan',
  'pilotFailed',
  'lastVehicleDiffered',
  'arrivedIncomplete',
  'arrivalTakenBack',
  'pilotsCoupled',
  'pilotStabled',
]

export function arrivalsAfter(
  position: Position,
  { fact, number, happenedAt }: Entry,
  before: Pilot,
): Arrival[] {
  if (!MOVED_ON.includes(fact.type)) return position.arrivals
  const gone = [fact.pilotId, 'attached' in fact && fact.attached]
  const others = position.arrivals.filter((arrival) => !gone.includes(arrival.before.id))
  if (fact.type !== 'pilotArrived' && fact.type !== 'lineExamined') return others
  const legs = legsTo(before, fact.place)
  const lastMoves = Object.fromEntries(
    legs.map(({ sectionId }) => [sectionId, position.sections[sectionId]?.lastMove ?? null]),
  )
  return [{ entry: number, at: happenedAt, place: fact.place, before, legs, lastMoves }, ...others].slice(
    0,
    ARRIVALS_KEPT,
  )
}

export function recentAfter({ recent }: Position, fact: PilotFact): Position['recent'] {
  if (fact.type !== 'pilotPermitted' || !fact.dispatch) return recent
  const front = (item: string, list: string[]): string[] =>
    [...new Set([item, ...list])].slice(0, RECENT_KEPT)
  return {
    engines: front(fact.particulars.engine, recent.engines),
    works: front(fact.dispatch.work, recent.works),
  }
}
