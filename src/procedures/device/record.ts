import { MOST_SPOKEN, type RecordPayload, type Spoken } from '../../exchange/payloads'
import { versionsOf, type DiaryLine } from '../../kernel/books/diary-line'
import type { LedgerLine } from '../../kernel/books/ledger'
import { placeName } from '../../station/lines'
import type { Setup } from '../../station/setup'
import { addDays, dayOf, startOf, type Day, type Instant } from '../../station/time'
import type { Ours } from '../compare/differences'
import { OWN_SIDING } from '../operating-in-charge/yard'
import { engineTrip } from '../pilots/pn-messages'
import type { Working } from '../trip/working'
import type { Device } from './device'

// A device's record is its own PN ledger, over one trip or one day.

export type SpokenLine = Ours & Pick<LedgerLine, 'entry' | 'by'>

const MOST_DAYS = 14

export function spokenIn(lines: readonly LedgerLine[], later: readonly DiaryLine[]): SpokenLine[] {
  return lines.flatMap(({ kind: side, message, pn, at, pilot, entry, by }) => {
    if (!message || side === 'cancelled') return []
    const corrected = versionsOf(pn, entry, side === 'given' ? 'pnGiven' : 'pnReceived', later).at(-1) ?? pn
    return [{ ...message, side, pn: corrected, at, pilot, entry, by }]
  })
}

/** The dates on which the other end may have written the same PNs, allowing for its clock. */
export function daysAround(since: Instant, until: Instant): Day[] {
  const last = addDays(dayOf(until), 1)
  return Array.from({ length: MOST_DAYS }, (_, index) => addDays(dayOf(since), index - 1)).filter(
    (day) => day <= last,
  )
}

const bare = (lines: SpokenLine[]): Spoken[] =>
  lines.slice(-MOST_SPOKEN).map(({ trip, section, direction, occasion, side, pn, at }) => ({
    trip,
    section,
    direction,
    occasion,
    side,
    pn,
    at,
  }))

export function recordOfTrip(
  { practice, role }: Device,
  working: Working,
  lines: SpokenLine[],
): RecordPayload {
  const { id, trip, workedBy, signedBy, until, home } = working
  return {
    kind: 'record',
    practice,
    role,
    name: workedBy,
    stationKey: signedBy,
    subject: trip.serial || engineTrip(trip.engine),
    since: trip.at,
    until,
    spoken: bare(lines.filter(({ entry }) => entry >= id)),
    home,
  }
}

/** Today’s runs to its last PN and not to the present, so that showing it twice shows one code. */
export function recordOfDay(
  { practice, role, person }: Device,
  setup: Setup,
  day: Day,
  lines: SpokenLine[],
  now: Instant,
): RecordPayload {
  const since = startOf(day)
  return {
    kind: 'record',
    practice,
    role,
    name: lines.at(-1)?.by ?? person.name,
    stationKey: null,
    subject: placeName(setup, OWN_SIDING),
    since,
    until: day < dayOf(now) ? startOf(addDays(day, 1)) - 1 : (lines.at(-1)?.at ?? since),
    spoken: bare(lines),
    home: null,
  }
}
