import type { SecuringSaid } from '../../exchange/payloads'
import { plainName } from '../../exchange/pn-message'
import type { Entered } from '../../kernel/effects'
import type { FactOf } from '../../kernel/registry'
import { put } from '../../station/setup'
import { pilotName } from '../pilots/public'
import type { SecuringState, Unsecured } from './state'

// What an in-charge's code says of securing. It is a named person's word, like one given by telephone.

function heard(
  unsecured: Unsecured[],
  said: SecuringSaid,
  fresh: Pick<Unsecured, 'id' | 'pilot' | 'trip'>,
): Unsecured[] {
  const { place, what, by, at, answer } = said
  const open = unsecured.find(
    (one) =>
      one.what === what &&
      plainName(one.place) === plainName(place) &&
      plainName(one.trip) === plainName(fresh.trip),
  )
  if (answer === 'not-confirmed')
    return open?.unanswered === 0
      ? unsecured
      : put(unsecured, { ...fresh, place, what, ...open, by, since: at, unanswered: 0 })
  // It speaks neither for other pilots, nor against a doubt that was raised after it.
  const settles = open?.unanswered === 1 || (open?.unanswered === 0 && at > open.since)
  return settles ? unsecured.filter((one) => one !== open) : unsecured
}

export function afterScan({
  position,
  fact: { record, forPilot },
  number,
}: Entered<FactOf<'recordCompared'>>): SecuringState {
  const { securing = [], subject: trip } = record
  const out = position.pilots.find(({ id }) => id === forPilot)
  const pilot = out ? pilotName(out) : trip
  const places = securing.flatMap(({ place, what }) => (what === 'wagons' ? plainName(place) : []))
  return {
    unsecured: securing.reduce(
      (all, said, index) => heard(all, said, { id: `${number}-${index}`, pilot, trip }),
      position.unsecured,
    ),
    answeredByCode:
      out && places.length > 0
        ? put(position.answeredByCode, { id: out.id, places })
        : position.answeredByCode,
  }
}
