import { statusOf } from '../../kernel/books/declaration'
import type { Entered } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import { isPuttingRight } from '../../kernel/put-right/replay'
import type { PuttingRight, Resting, Standing } from '../../kernel/put-right/slips'
import { phrase } from '../../messages/phrase'
import { sectionName } from '../../station/lines'
import { dayOf } from '../../station/time'
import { withCorrection } from './corrected'
import { findPilot } from './decide'
import { conflictAt, sectionsHeldBy } from './holds'
import { checkEngineNotOut } from './line-checks'
import { pilotName, type Leg, type Pilot } from './pilot'
import { stateOfPilot } from './pilot-statement'
import { onlyPermitted } from './section-state'
import { sentWithout, standingOnSections } from './sections/slips'
import type { PilotsState } from './state'

// What a strike or correction means for the pilots on the board.

function standingOf({ setup, clock }: Position, pilot: Pilot): Standing[] {
  const [key, name] = [`pilot/${pilot.id}`, pilotName(pilot)]
  const status = statusOf(stateOfPilot(setup, pilot), dayOf(clock.lastAt ?? pilot.since))
  return [
    { key, text: phrase('standing.pilot', { pilot: name, status }) },
    ...sectionsHeldBy(pilot).map((id): Standing => ({
      key: `${key}/${id}`,
      text: phrase('standing.holds', { section: sectionName(setup, id), engine: pilot.engine }),
      toEnd: { word: phrase('word.standsWhereItWas', { pilot: name }), clauses: ['Reading.14'] },
    })),
  ]
}

const isOver = (sectionId: string) => (leg: Leg) => [leg.sectionId, leg.from, leg.to].includes(sectionId)

/** Whoever was given a section while it wrongly seemed free, and an authority that comes back to find it taken. */
function sharing(before: Position, after: Position, slip: number): Resting[] {
  return after.setup.sections.flatMap(({ id }) => {
    const [was, pilots] = [conflictAt(before, id), conflictAt(after, id)]
    if (pilots.every((pilot) => was.some((one) => one.id === pilot.id))) return []
    const section = sectionName(after.setup, id)
    const permissionOf = ({ legs }: Pilot): number | undefined =>
      (legs.find(({ sectionId }) => sectionId === id) ?? legs.find(isOver(id)))?.permission
    const isTaken = pilots.some((pilot) => !onlyPermitted(pilot, id))
    const later = pilots.filter(
      (pilot) =>
        (permissionOf(pilot) ?? pilot.id) > slip ||
        (isTaken && pilot.phase === 'authorised' && onlyPermitted(pilot, id)),
    )
    return (later.length > 0 ? later : pilots).map((pilot) => ({
      entry: (later.length > 0 ? permissionOf(pilot) : undefined) ?? slip,
      warning: phrase(pilot.phase === 'authorised' ? 'warning.permitted' : 'warning.inSection', {
        pilot: pilotName(pilot),
        section,
      }),
    }))
  })
}

export const PUTTING_RIGHT: PuttingRight = {
  standing: (position) => [
    ...position.pilots.flatMap((pilot) => standingOf(position, pilot)),
    ...standingOnSections(position),
  ],
  resting: (before, after, slip) => [...sharing(before, after, slip), ...sentWithout(before, after)],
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
  const rests = (entry: number | undefined): boolean => entry !== undefined && fact.resting.includes(entry)
  const isShared = (pilot: Pilot): boolean =>
    after.setup.sections.some(({ id }) => conflictAt(after, id).includes(pilot))
  return {
    pilots: after.pilots.map((pilot) =>
      isShared(pilot)
        ? {
            ...pilot,
            legs: pilot.legs.map((leg) => (rests(leg.permission) ? { ...leg, doNotUse: true } : leg)),
          }
        : { ...pilot, cautionOutdated: pilot.cautionOutdated || rests(pilot.cautionOrder?.entry) },
    ),
  }
}
