import { rowsOverlapping } from '../../../kernel/books/overlap'
import type { Row } from '../../../kernel/books/register'
import type { Position } from '../../../kernel/position'
import {
  isStopBoard,
  isOutward,
  reversed,
  sectionOf,
  STATION,
  type Hop,
  type PlaceId,
} from '../../../station/lines'
import type { Setup } from '../../../station/setup'
import { wholeMinute, type Instant } from '../../../station/time'
import { engineNumbers } from '../../../station/vehicles'
import { legsTo, nextLeg, rowsOf, unusedLegs } from '../legs'
import type { Leg, Particulars, Pilot } from '../pilot'

export type Way = 'out' | 'in' | 'andBack'

/** One row of the paper register, as it stands there (Reading 14). */
export interface CopyRow extends Particulars {
  type: 'copyRow'
  sectionId: string
  way: Way
  pnGiven: string
  /** When it left. */
  happenedAt: Instant
  /** Null if the paper shows no arrival, so that it still holds the section. */
  arrivedAt: Instant | null
  pnReceived: string
  /** The paper row is in red. Asked only where these books know of no failure at that time. */
  inRed: boolean
  note: string
  /** Whether it is still where the row ends. Null until the SM has said. */
  stillThere: boolean | null
  /** The section's rows around that time, which the position does not hold. Null until they have been read. */
  register: readonly Row[] | null
  /** The SM's word that it did share the section with the rows that it overlaps. */
  shared: boolean
}

export type RowWay = Pick<CopyRow, 'sectionId' | 'way'>

export function hopsOf(setup: Setup, { sectionId, way }: RowWay): [Hop, ...Hop[]] {
  const out = { sectionId, from: sectionOf(setup, sectionId).from, to: sectionId }
  return way === 'andBack' ? [out, reversed(out)] : [way === 'out' ? out : reversed(out)]
}

/** Where the row's time of arrival is for. */
export const endOf = (setup: Setup, { sectionId, way }: RowWay): PlaceId =>
  way === 'out' ? sectionId : sectionOf(setup, sectionId).from

/** A One Pilot Only row is a round trip, unless it brings home an engine that was left. */
export function waysOver({ setup, pilots }: Position, sectionId: string): Way[] {
  if (sectionOf(setup, sectionId).system !== 'one-pilot') return ['out', 'in', 'andBack']
  const isLeft = (pilot: Pilot): boolean => pilot.at === sectionId && nextLeg(pilot)?.part !== 'back'
  return pilots.some(isLeft) ? ['andBack', 'in'] : ['andBack']
}

export const isSameEngine = (one: string, other: string): boolean =>
  engineNumbers(one).some((number) => engineNumbers(other).includes(number))

/** How a row stands to the board. */
export interface Standing {
  /** The pilot on the board that the row moves. A row from before the board's last word of its engine moves none. */
  pilot: Pilot | undefined
  /** Its leg on this very row, if the row was begun on the tablet. */
  begun: Leg | undefined
  /** Whether the register already has the row's time of leaving. */
  hasLeft: boolean
  /** Whether the row starts from where the board has that pilot. */
  follows: boolean
  /** Whether the pilot has gone on from where the row ends. Null if only the SM can say. */
  wentOn: boolean | null
}

function isRowOf(leg: Leg, { sectionId, way }: RowWay): boolean {
  const legsWay = leg.part === 'single' ? (isOutward(leg) ? 'out' : 'in') : 'andBack'
  return leg.sectionId === sectionId && leg.part !== 'shunt' && legsWay === way
}

export function standingOf({ setup, pilots }: Position, row: CopyRow): Standing {
  const { arrivedAt, sectionId } = row
  const [{ from }] = hopsOf(setup, row)
  const end = endOf(setup, row)
  const out = pilots.find(({ engine }) => isSameEngine(engine, row.engine))
  const pilot = out && (arrivedAt === null || wholeMinute(out.since) < arrivedAt) ? out : undefined
  const endsAway = arrivedAt !== null && end !== STATION
  if (!pilot) {
    const wentOn = endsAway && (out ? true : null)
    return { pilot, begun: undefined, hasLeft: false, follows: true, wentOn }
  }
  const next = nextLeg(pilot)
  const begun = next && isRowOf(next, row) ? next : undefined
  const run = begun ? legsTo(pilot, end) : []
  const fits = begun
    ? run.length > 0 && run.every((leg) => leg.sectionId === sectionId)
    : pilot.phase === 'standing' && pilot.at === from && next?.sectionId !== sectionId
  // Standing at a bare stop board it would hold a section, which a pilot sent since may now be in.
  const onlyAtBoard = isStopBoard(setup, end) && pilot.legs.length === run.length && pilot.keeps.length === 0
  return {
    pilot,
    begun,
    hasLeft: begun !== undefined && (begun.part === 'back' || pilot.phase !== 'authorised'),
    follows: fits && pilot.doubtAt === null && unusedLegs(pilot).length === 0,
    wentOn: endsAway && onlyAtBoard ? null : false,
  }
}

/** The rows of other moves that were in the section during this one. */
export function overlapsOf(position: Position, row: CopyRow): Row[] {
  const { pilot, hasLeft, follows } = standingOf(position, row)
  // Whatever came into the section after it had left was asked about then.
  if (hasLeft || !follows) return []
  const own = rowsOf(pilot?.legs ?? [])
  const others = (row.register ?? []).filter(({ id }) => !own.includes(id))
  return rowsOverlapping(others, { from: row.happenedAt, to: row.arrivedAt })
}
