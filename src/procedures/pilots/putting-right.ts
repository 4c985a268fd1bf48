import { statusOf } from '../../kernel/books/declaration'
import type { Entered } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import { isPuttingRight } from '../../kernel/put-right/effective'
import type { PuttingRight, Standing } from '../../kernel/put-right/slips'
import { phrase } from '../../messages/phrase'
import { sectionName } from '../../station/lines'
import { dayOf } from '../../station/time'
import { withCorrection } from './corrected'
import { findPilot } from './decide'
import { givenOnASlip } from './given-on-a-slip'
import { sectionsHeldBy } from './holds'
import { checkEngineNotOut } from './line-checks'
import { pilotName, type Pilot } from './pilot'
import { stateOfPilot } from './pilot-statement'
import { withOutdatedOrders } from './sections/evolve'
import { sentWithout, standingOnSections } from './sections/slips'
import type { PilotsState } from './state'

// What a strike or correction means for the pilots on the board.

function standingOf({ setup, clock }: Position, pilot: Pilot): Standing[] {
  const [key, name] = [`pilot/${pilot.id}`, pilotName(pilot)]
  const status = statusOf(stateOfPilot(setup, pilot), dayOf(clock.lastAt ?? pilot.since))
  const inDoubt: Standing = {
    key: `${key}/doubt`,
    text: phrase('standing.inDoubt', { pilot: name }),
    toEnd: { word: phrase('word.neverInDoubt', { pilot: name }), clauses: ['Reading.1'] },
  }
  return [
    { key, text: phrase('standing.pilot', { pilot: name, status }) },
    ...(pilot.doubtAt === null ? [] : [inDoubt]),
    ...sectionsHeldBy(pilot).map((id): Standing => ({
      key: `${key}/${id}`,
      text: phrase('standing.holds', { section: sectionName(setup, id), engine: pilot.engine }),
      toEnd: { word: phrase('word.standsWhereItWas', { pilot: name }), clauses: ['Reading.14'] },
    })),
  ]
}

export const PUTTING_RIGHT: PuttingRight = {
  standing: (position) => [
    ...position.pilots.flatMap((pilot) => standingOf(position, pilot)),
    ...standingOnSections(position),
  ],
  resting: (before, after, slip) => [...givenOnASlip(before, after, slip), ...sentWithout(before, after)],
  spent: (before, { sections }) => ({
    sections: Object.fromEntries(
      Object.entries(sections).map(([id, record]) => [
        id,
        { ...record, rows: before.sections[id]?.rows ?? record.rows },
      ]),
    ),
  }),
  obstacleToCorrection: (before, after) =>
    after.pilots
      .filter(({ id, engine }) => findPilot(before, id)?.engine !== engine)
      .flatMap((pilot) => checkEngineNotOut(after, pilot) ?? [])[0] ?? null,
}

/** An authority given on a slip is not to be used, and a caution order that lacks a restriction is given afresh. */
export function followPuttingRight({ fact }: Entered, after: Position): Partial<PilotsState> | null {
  if (fact.type === 'entryCorrected') return withCorrection(after, fact)
  if (!isPuttingRight(fact) || fact.resting.length === 0) return null
  const rests = (entry: number): boolean => fact.resting.includes(entry)
  const restricted = after.restrictions.flatMap(({ id, sectionId }) => (rests(id) ? sectionId : []))
  return {
    pilots: withOutdatedOrders(after, restricted).map((pilot) => ({
      ...pilot,
      legs: pilot.legs.map((leg) => (rests(leg.permission) ? { ...leg, doNotUse: true } : leg)),
    })),
  }
}
