import type { Trip, TripSection } from '../../exchange/payloads'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import { sectionName } from '../../station/lines'
import { lineOfTrip, propulsionAsSent } from './working'

const described = (trip: Trip, { id, system, end, ownEngines }: TripSection): Phrase =>
  sentences(
    phrase('did.trip.section', {
      section: sectionName(lineOfTrip(trip), id),
      system: phrase(`system.${system}`),
    }),
    end === 'stop-board' && phrase('did.trip.bareBoard'),
    ownEngines && phrase('did.trip.ownEngines'),
  )

function changeOf(was: Phrase | undefined, now: Phrase | undefined): Phrase | null {
  if (was && now)
    return JSON.stringify(was) === JSON.stringify(now) ? null : phrase('did.trip.wasNow', { was, now })
  return now ? phrase('did.trip.added', { now }) : was ? phrase('did.trip.removed', { was }) : null
}

const particularsOf = (trip: Trip): Phrase[] => [
  phrase(trip.red ? 'did.trip.inRed' : 'did.trip.notInRed'),
  phrase('did.trip.sentAs', { how: phrase(`trip.propulsion.${propulsionAsSent(trip, 'outward')}`) }),
  ...trip.sections.map((section) => described(trip, section)),
]

/** Each thing that an amendment changes, with what it was. */
export function changesIn(before: Trip, after: Trip): Phrase[] {
  const [was, now] = [particularsOf(before), particularsOf(after)]
  return (was.length > now.length ? was : now).flatMap((_, index) => changeOf(was[index], now[index]) ?? [])
}
