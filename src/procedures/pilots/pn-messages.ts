import type { Message } from '../../exchange/pn-message'
import type { Messages } from '../../kernel/private-numbers'
import { engineNumbers } from '../../station/consist'
import { hopsBetween, isOutward, placeName, sectionOf, type Hop, type PlaceId } from '../../station/lines'
import type { Setup } from '../../station/setup'
import { legsTo, nextLeg, unusedLegs } from './legs'
import type { Pilot } from './pilot'

/** `trip` is null for a pilot that left with no authority of its own. */
type Known = Pick<Pilot, 'trip' | 'engine'>

export const engineTrip = (engine: string): string => engineNumbers(engine)[0] ?? engine

/** The station and the device both build a message here, so they cannot disagree about its form. */
export function messageFor(
  occasion: Message['occasion'],
  setup: Setup,
  { trip, engine }: Known,
  hop: Hop,
): Message {
  // An operating in-charge speaks before any authority exists, and knows the pilot only by its engine.
  const withOperatingInCharge =
    occasion === 'consent' ||
    (occasion === 'permission' && sectionOf(setup, hop.sectionId).system === 'in-charge')
  return {
    trip: withOperatingInCharge || trip === null ? engineTrip(engine) : trip,
    section: placeName(setup, hop.sectionId),
    direction: isOutward(hop) ? 'outward' : 'inward',
    occasion: withOperatingInCharge && occasion === 'permission' ? 'post-permission' : occasion,
  }
}

/** Shunting starts and ends at the siding, on the section that shares its id. */
export const shuntingHop = (at: PlaceId): Hop => ({ sectionId: at, from: at, to: at })

/** The PNs of one of the SM's steps, for the pilot as it stands before that step. */
export function messagesAt(setup: Setup, pilot: Pilot, step: string, place: PlaceId): Messages {
  const about = (
    hop: Hop | undefined,
    given?: Message['occasion'],
    received?: Message['occasion'],
  ): Messages => ({
    given: hop && given && messageFor(given, setup, pilot, hop),
    received: hop && received && messageFor(received, setup, pilot, hop),
  })
  switch (step) {
    case 'permitMove':
      return about(hopsBetween(setup, pilot.at, place)[0], 'permission', 'consent')
    case 'receivePilot':
    case 'arrive':
      return about(legsTo(pilot, place).at(-1), 'arrival-reply', 'arrival')
    case 'beginShunting':
    case 'endShunting':
      return about(shuntingHop(pilot.at), 'shunting', 'shunting-over')
    case 'cancelAuthority':
      return about(nextLeg(pilot), undefined, 'withdrawn')
    case 'cancelUnused':
      return about(
        unusedLegs(pilot).find(({ sectionId }) => sectionId === place),
        undefined,
        'withdrawn',
      )
    case 'turnBack':
      return about(nextLeg(pilot), 'arrival-reply', 'turned-back')
    default:
      return {}
  }
}
