import { addressOf } from '../../kernel/books/rows'
import type { Recorded } from '../../kernel/facts'
import { tell } from '../../kernel/machine'
import type { Arrival, LastMove, Position, SectionRecord } from '../../kernel/position'
import { lineOf, sectionsTo, STATION } from '../../station/lines'
import { put } from '../../station/setup'
import { findPilot } from './decide'
import type { PilotFact } from './facts'
import { slowerOf } from './formation'
import { legsTo, rowsOf } from './legs'
import { pilotMachine } from './machine'
import { newPilot, phaseSchema, pilotName, type Pilot } from './pilot'
import { lastArrivalOf } from './take-back'

type Entry = Recorded<PilotFact>

const ARRIVALS_KEPT = 12
const RECENT_KEPT = 6

/** The pilot that an entry speaks of, as it stood before the entry. */
export function pilotBefore(position: Position, fact: PilotFact): Pilot {
  const known = findPilot(position, fact.pilotId)
  if (known) return known
  if (!('particulars' in fact)) throw new Error(`No pilot ${fact.pilotId} is out`)
  const parent = fact.type === 'engineLeft' ? findPilot(position, fact.partedFrom) : undefined
  const pilot = newPilot(fact.pilotId, fact.particulars, 'from' in fact ? fact.from : (parent?.at ?? STATION))
  return { ...pilot, party: parent?.party ?? pilot.party }
}

/** Back on the line with the legs that the arrival ended, and still holding whatever it has been given since. */
function restored({ before, legs }: Arrival, now: Pilot): Pilot {
  if (now.phase === 'atStation')
    return { ...before, phase: now.phase, failedAt: null, reception: null, endorsement: null }
  const { at, since, standsIn, cameBy, boundFor, lastVehicle, doubtAt, withoutAuthority } = before
  return {
    ...now,
    at,
    since,
    standsIn,
    cameBy,
    boundFor,
    lastVehicle,
    doubtAt,
    withoutAuthority,
    legs: [...legs, ...now.legs],
  }
}

function pilotAfter(position: Position, entry: Entry, before: Pilot): Pilot {
  const { fact } = entry
  const undone = fact.type === 'arrivalTakenBack' && lastArrivalOf(position, before.id)
  const pilot = undone ? restored(undone, before) : before
  const event = fact.type === 'moveRecorded' && fact.to === null ? 'pilotFound' : fact.type
  const { phase, context } = tell(
    { machine: pilotMachine, phase: pilot.phase, context: { pilot } },
    entry,
    event,
  )
  const keeps = sectionsTo(position.setup, context.pilot.at).flatMap(({ id, system }) =>
    system === 'one-pilot' ? id : [],
  )
  const attached = fact.type === 'pilotsCoupled' ? findPilot(position, fact.attached) : undefined
  const pushesAs = slowerOf(context.pilot.pushesAs, attached?.pushesAs ?? 'pushing')
  return { ...context.pilot, keeps, pushesAs, phase: phaseSchema.parse(phase) }
}

function sectionsAfter(position: Position, { fact, happenedAt }: Entry, before: Pilot): Position['sections'] {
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

function arrivalsAfter(position: Position, { fact, number, happenedAt }: Entry, before: Pilot): Arrival[] {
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

function recentAfter({ recent }: Position, fact: PilotFact): Position['recent'] {
  if (fact.type !== 'pilotPermitted' || !fact.dispatch) return recent
  const front = (item: string, list: string[]): string[] =>
    [...new Set([item, ...list])].slice(0, RECENT_KEPT)
  return {
    engines: front(fact.particulars.engine, recent.engines),
    works: front(fact.dispatch.work, recent.works),
  }
}

export function applyToPilots(position: Position, entry: Entry): Position {
  const { fact } = entry
  const before = pilotBefore(position, fact)
  const stillOut = ({ id, phase }: Pilot): boolean =>
    phase !== 'atStation' && !(fact.type === 'pilotsCoupled' && id === fact.attached)
  return {
    ...position,
    pilots: put(position.pilots, pilotAfter(position, entry, before)).filter(stillOut),
    sections: sectionsAfter(position, entry, before),
    arrivals: arrivalsAfter(position, entry, before),
    recent: recentAfter(position, fact),
  }
}
