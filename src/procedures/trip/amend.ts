import type { Trip } from '../../exchange/payloads'
import { needed, refuse } from '../../kernel/refusal'
import type { FactOf } from '../../kernel/registry'
import { phrase } from '../../messages/phrase'
import { placeName, sectionsTo, STATION } from '../../station/lines'
import { fromSm, NOTHING_SAID } from '../device/public'
import { isSameHop } from '../pilots/public'
import { amended, permissionStands, stageInHand } from './amended'
import { messageOn, type TripRule } from './case'
import type { Stage, Working } from './state'
import { lineOfTrip, tripSection } from './working'

// Amending the line of a trip that was typed in.

export type Line = Pick<Trip, 'sections' | 'boundFor' | 'red' | 'pushing'>

/** `pn` and `serial` count only for a trip that was typed in as having no authority from the station. */
export interface Amendment extends Line {
  pn: string
  serial: string
}

export const lacksPn = (trip: Trip, { sections: [first] }: Line): boolean =>
  trip.pn === null && first?.system !== 'block'

export function tripWith(trip: Trip, amendment: Amendment): Trip {
  const { sections, boundFor, red, pushing, pn, serial } = amendment
  const authority = lacksPn(trip, amendment) && { pn, serial: serial || trip.serial }
  return { ...trip, sections, boundFor, red, pushing, ...authority }
}

export const tripAfter = (trip: Trip, fact: FactOf<'tripAmended'>): Trip =>
  tripWith(trip, { ...fact, pn: fact.pnReceived?.pn ?? '' })

/** A place that the pilot has been let into, and that the new line leaves out or joins on elsewhere. */
export function placeLost(working: Working, line: Line): string | undefined {
  const { trip, at, cameBy } = working
  return [at, cameBy?.from, stageInHand(working)?.to]
    .flatMap((place) => sectionsTo(lineOfTrip(trip), place ?? STATION))
    .find(({ id, from }) => tripSection({ ...trip, ...line }, id)?.from !== from)?.id
}

/** The moves that the device would from now on allow with no further PN. */
export function stagesGained(working: Working, amendment: Amendment): Stage[] {
  if (placeLost(working, amendment) !== undefined) return []
  return amended(working, tripWith(working.trip, amendment)).stages.filter(
    (stage) => !working.stages.some((held) => isSameHop(held, stage)),
  )
}

/** Whether the pilot is already running on a permission that the amended line does not give. */
export const leftUnpermitted = (working: Working, amendment: Amendment): boolean =>
  working.phase === 'running' &&
  placeLost(working, amendment) === undefined &&
  !permissionStands(working, tripWith(working.trip, amendment))

const inShort = ({ sections, boundFor, red, pushing }: Line): string =>
  JSON.stringify([
    sections.map(({ from, name, end, system, ownEngines }) => [from, name, end, system, ownEngines]),
    boundFor,
    red,
    pushing,
  ])

export const amendTrip: TripRule<'amendTrip', Amendment & { paperCoversIt: boolean; willTellSm: boolean }> = {
  checks: {
    typedIn: ({ working }) =>
      working.signedBy === null ? null : refuse(phrase('trip.amend.scanned'), ['Precaution.17']),
    changed: ({ working, command }) => needed(inShort(working.trip) === inShort(command), 'amendment'),
    keepsItsWay: ({ working, command }) => {
      const lost = placeLost(working, command)
      return lost === undefined
        ? null
        : refuse(phrase('trip.amend.inUse', { place: placeName(lineOfTrip(working.trip), lost) }), [])
    },
    authoritysPn: ({ working, command }) =>
      needed(lacksPn(working.trip, command) && command.pn === '', 'theirPn', 'XVII.A.1.iii', 'XVII.B.1.iii'),
    willTellSm: ({ working, command }) =>
      needed(leftUnpermitted(working, command) && !command.willTellSm, 'willTellSm'),
    paperCoversIt: ({ working, command }) =>
      needed(
        stagesGained(working, command).length > 0 && !command.paperCoversIt,
        'paperCoversIt',
        'XVII.A.1.iii',
      ),
  },
  facts: ({ working, command }) => {
    const { sections, boundFor, red, pushing } = command
    const trip = tripWith(working.trip, command)
    const authority = lacksPn(working.trip, command) && {
      serial: command.serial,
      pnReceived: fromSm({ name: trip.station }, command.pn),
      messages: { received: messageOn({ trip }, 'permission', { sectionId: '0', from: STATION, to: '0' }) },
    }
    return [
      { type: 'tripAmended', sections, boundFor, red, pushing, serial: '', ...NOTHING_SAID, ...authority },
    ]
  },
}
