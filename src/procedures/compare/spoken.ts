import { MOST_SPOKEN, type Spoken } from '../../exchange/payloads'
import type { DiaryLine } from '../../kernel/books/diary-line'
import { versionsOfPn, type LedgerLine } from '../../kernel/books/ledger'
import { addDays, dayOf, type Day, type Instant } from '../../station/time'
import type { Ours } from './differences'

// A device's record is its own PN ledger, over one trip or one day.

export type SpokenLine = Ours & Pick<LedgerLine, 'entry' | 'by'>

const MOST_DAYS = 14

export function spokenIn(lines: readonly LedgerLine[], later: readonly DiaryLine[]): SpokenLine[] {
  return lines.flatMap((line) => {
    const { kind: side, message, pn, at, pilot, entry, by, struck } = line
    if (!message || side === 'cancelled' || struck) return []
    const corrected = versionsOfPn(line, later).at(-1) ?? pn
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

export const spokenForCode = (lines: SpokenLine[]): Spoken[] =>
  lines.slice(-MOST_SPOKEN).map(({ trip, section, direction, occasion, side, pn, at }) => ({
    trip,
    section,
    direction,
    occasion,
    side,
    pn,
    at,
  }))
