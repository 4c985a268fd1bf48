// What a move does to a rake, whether the SM reported it or a pilot's entry did.

import type { Entered } from '../../kernel/effects'
import { STATION, type PlaceId } from '../../station/lines'
import type { Instant } from '../../station/time'
import { pilotName, type Pilot } from '../pilots/public'
import { standsInSiding } from './rake'
import type { Rake } from './state'

export const booked = (rake: Rake, pilot: Pilot): Rake => ({
  ...rake,
  pilotId: pilot.id,
  pilot: pilotName(pilot),
  doubt: null,
})

/** `leftAt` is null if nobody has said when. */
export function setOff(rake: Rake, leftAt: Instant | null): Rake {
  if (rake.at === null) return rake
  return { ...rake, at: null, since: leftAt ?? rake.since, ...(standsInSiding(rake) && { drawnAt: leftAt }) }
}

export const lost = (rake: Rake): Rake => ({ ...rake, at: null, pilotId: null })

/** In a siding this begins a stay, unless the rake has come straight back to the one that it left. */
export function putDown(rake: Rake, place: PlaceId, at: Instant | null, entered: Entered): Rake {
  const { position, number, happenedAt } = entered
  const since = at ?? happenedAt
  const standing = { ...rake, at: place, pilotId: null, doubt: null }
  if (rake.at === place) return standing
  if (place === STATION) return { ...standing, since }
  if (rake.at === null && rake.sidingId === place)
    return { ...standing, since: rake.placedAt ?? since, drawnAt: null }
  const siding = position.setup.sections.find(({ id }) => id === place)
  return {
    ...standing,
    since,
    stay: number,
    sidingId: place,
    siding: siding?.name ?? '',
    freeHours: siding?.freeHours ?? null,
    placedAt: at,
    releasedAt: null,
    drawnAt: null,
  }
}

/** Whether the pilot has gone from the place where it was last reported. */
export const isUnderWay = ({ phase }: Pilot): boolean =>
  !['atStation', 'authorised', 'standing', 'shunting'].includes(phase)
