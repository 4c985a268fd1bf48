import { alike } from '../../kernel/alike'
import type { Position } from '../../kernel/position'
import type { Resting } from '../../kernel/put-right/slips'
import { phrase } from '../../messages/phrase'
import { sectionName } from '../../station/lines'
import { findPilot } from './decide'
import { conflictAt, onlyKeptBy, sectionsHeldBy } from './holds'
import { hasNotLeft, legsAhead, nextLeg } from './legs'
import { checkEngineNotOut } from './line-checks'
import { pilotName, type Leg, type Pilot } from './pilot'

// The permissions that would have been refused, had the books been right.

const whereIs = (pilot: Pilot | undefined): unknown => pilot && [pilot.phase, pilot.at, sectionsHeldBy(pilot)]

const hasMoved = (before: Position, pilot: Pilot): boolean =>
  !alike(whereIs(findPilot(before, pilot.id)), whereIs(pilot))

/** A permission over a section, or towards its stop board, on which the pilot has not been reported leaving. */
function unrunOver(pilot: Pilot, id: string): Leg | undefined {
  const isInside = pilot.standsIn === id || pilot.keeps.includes(id)
  const leg = legsAhead(pilot).find(({ sectionId, to }) => sectionId === id || to === id)
  return pilot.phase === 'authorised' && (!isInside || leg === nextLeg(pilot)) ? leg : undefined
}

function sharing(before: Position, after: Position, slip: number, id: string): Resting[] {
  const pilots = conflictAt(after, id)
  if (!pilots.some((pilot) => hasMoved(before, pilot))) return []
  const section = sectionName(after.setup, id)
  const isNew = pilots.some((pilot) => !conflictAt(before, id).some((one) => one.id === pilot.id))

  // Of several that have not left, the first to be permitted may still go. One that only stands beyond waits its turn.
  const goesFirst = (other: Pilot, own: Leg): boolean =>
    !onlyKeptBy(other).includes(id) && (unrunOver(other, id)?.permission ?? 0) < own.permission
  const stopped = pilots.flatMap((pilot) => {
    const own = unrunOver(pilot, id)
    const isBarred =
      own &&
      ((isNew && own.permission > slip) ||
        pilots.some((other) => other.party !== pilot.party && goesFirst(other, own)))
    return isBarred
      ? { entry: own.permission, warning: phrase('warning.permitted', { pilot: pilotName(pilot), section }) }
      : []
  })
  const moving = pilots.filter((pilot) => !unrunOver(pilot, id))
  if (moving.length < 2 && stopped.length > 0) return stopped
  return [
    ...stopped,
    ...moving.map((pilot) => ({
      entry:
        pilot.legs.find(({ sectionId, permission }) => sectionId === id && permission > slip)?.permission ??
        slip,
      warning: phrase('warning.inSection', { pilot: pilotName(pilot), section }),
    })),
  ]
}

/** Nobody has, after all, said what is on the section. */
function overTheUnknown(before: Position, after: Position, id: string): Resting[] {
  if (!before.sections[id]?.statedAt || after.sections[id]?.statedAt) return []
  return after.pilots.flatMap((pilot) => {
    const leg = unrunOver(pilot, id)
    const values = { pilot: pilotName(pilot), section: sectionName(after.setup, id) }
    return leg ? { entry: leg.permission, warning: phrase('warning.permitted', values) } : []
  })
}

/** An engine that had not come home cannot have been sent out again. */
function sentTwice(before: Position, after: Position, slip: number): Resting[] {
  const back = after.pilots.filter(({ id }) => !findPilot(before, id))
  return after.pilots.flatMap((pilot) =>
    pilot.id > slip && checkEngineNotOut({ ...after, pilots: back }, pilot)
      ? {
          entry: hasNotLeft(pilot) ? pilot.id : slip,
          warning: phrase('warning.sentTwice', { pilot: pilotName(pilot) }),
        }
      : [],
  )
}

export const givenOnASlip = (before: Position, after: Position, slip: number): Resting[] => [
  ...after.setup.sections.flatMap(({ id }) => [
    ...sharing(before, after, slip, id),
    ...overTheUnknown(before, after, id),
  ]),
  ...sentTwice(before, after, slip),
]
