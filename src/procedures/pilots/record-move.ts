import { needed, refuse, type Refusal } from '../../kernel/refusal'
import { checkNotInFuture } from '../../kernel/time-check'
import { phrase } from '../../messages/phrase'
import { isStopBoard, placeName, STATION, type PlaceId } from '../../station/lines'
import type { Instant } from '../../station/time'
import type { Rule, Stated, Timed } from '../../kernel/rule'
import { standsInOnReaching } from './arrive'
import { timeInOrder, type PilotCase } from './case'
import type { Basis } from './facts'

import { checkEngineNotOut } from './line-checks'
import { particularsOf, pilotName, type Leg, type Particulars } from './pilot'
import { hadFailedAt } from './red-ink'
import { legsWithoutPermission, placesWithinReach, setsOutFrom } from './unpermitted-legs'

/** A move that this desk did not permit. It is a fact, so no rule of the line can refuse it (Reading 14). */
export interface RecordMove extends Timed {
  type: 'recordMove'
  /** A pilot on the board, or one that the register does not know yet and the place it was at. */
  pilot: number | (Particulars & { at: PlaceId })
  /** Null for a pilot found standing. */
  to: PlaceId | null
  basis: Basis
  pn: string
  note: string
  /** For a move that the paper register shows as finished. */
  arrived: { at: Instant; theirPn: string } | null
}

type Move = PilotCase<RecordMove>

function goesSomewhere({ position: { setup }, pilot, command: { to } }: Move): Refusal | null {
  if (to === null) return needed(pilot.phase !== 'atStation' || pilot.at === STATION, 'to', 'Reading.14')
  if (placesWithinReach(setup, pilot).includes(to)) return null
  return refuse(
    phrase('refusal.notAMove', { pilot: pilotName(pilot), place: placeName(setup, to) }),
    ['Reading.14'],
    'to',
  )
}

function arrivedAfterLeaving({ moment, command: { arrived, happenedAt } }: Move): Refusal | null {
  return arrived && arrived.at < (happenedAt ?? moment.now)
    ? refuse(phrase('refusal.arrivedBeforeLeaving'), ['Precaution.9'], 'arrivedAt')
    : null
}

/** A pilot in doubt may have left wagons behind, which an entry from paper must not clear. */
function notInDoubt({ pilot, command }: Move): Refusal | null {
  return command.arrived && pilot.doubtAt !== null
    ? refuse(phrase(`turn.${pilot.phase}`, { pilot: pilotName(pilot) }), ['Reading.1'], 'arrivedAt')
    : null
}

/** An engine that is out now may well have made an earlier trip on paper. */
function notEnteredTwice({ position, pilot, command: { arrived } }: Move): Refusal | null {
  const pilots = position.pilots.filter(({ since }) => !arrived || since <= arrived.at)
  return pilot.phase === 'atStation' ? checkEngineNotOut({ ...position, pilots }, pilot) : null
}

function moveFacts({ position, moment, pilot, command }: Move): Stated[] {
  const { setup } = position
  const { to, basis, note, happenedAt, arrived } = command
  const at = happenedAt ?? moment.now
  const inRedInk = (leg: Leg): boolean =>
    basis === 'paper' && !pilot.legs.includes(leg) && hadFailedAt(position, leg.sectionId, at)
  const legs = legsWithoutPermission(position, pilot, to ?? pilot.at, at).map((leg) =>
    inRedInk(leg) ? { ...leg, red: true } : leg,
  )
  const foundAtBoard = pilot.phase === 'atStation' && isStopBoard(setup, pilot.at)
  const moved: Stated = {
    type: 'moveRecorded',
    ...(command.basis === 'without-authority' && { asksSecuring: true as const }),
    pilotId: pilot.id,
    particulars: particularsOf(pilot),
    basis,
    from: setsOutFrom(setup, pilot, to ?? pilot.at),
    to,
    standsIn: foundAtBoard ? pilot.at : pilot.standsIn,
    legs,
    pnGiven: command.pn || null,
    note,
    happenedAt,
  }
  if (!arrived || to === null) return [moved]
  return [
    moved,
    {
      type: 'pilotArrived',
      pilotId: pilot.id,
      place: to,
      standsIn: standsInOnReaching(setup, { ...pilot, legs }, to),
      leftAt: null,
      lastVehicle: null,
      confirmation: { by: 'paper', name: pilot.inCharge.name, pn: arrived.theirPn || null },
      happenedAt: arrived.at,
    },
  ]
}

export const recordMove: Rule<Move> = {
  checks: {
    goesSomewhere,
    notEnteredTwice,
    timeInOrder,
    arrivedAfterLeaving,
    arrivedByNow: ({ moment, command }) => checkNotInFuture(moment, command.arrived?.at, 'arrivedAt'),
    notInDoubt,
  },
  facts: moveFacts,
}
