import { phrase, sentences, type Phrase } from '../../messages/phrase'
import type { Unsecured } from './state'

type Named = Pick<Unsecured, 'what' | 'place' | 'pilot'>

/** "Wagons at Coal Siding (BOXN/E 31402)". */
export function vehiclesAt({ what, place, pilot }: Named): Phrase {
  const vehicles = phrase(`securing.at.${what}`, { place })
  return pilot === '' ? vehicles : phrase('securing.ofPilot', { vehicles, pilot })
}

export const alsoUnanswered = ({ unanswered }: Pick<Unsecured, 'unanswered'>): Phrase | null =>
  unanswered > 1 ? phrase('securing.earlier', { count: unanswered - 1 }) : null

export function unsecuredText(left: Named & Pick<Unsecured, 'by' | 'unanswered'>): Phrase {
  const values = { vehicles: vehiclesAt(left), name: left.by }
  return left.unanswered === 0
    ? phrase('securing.said.not-confirmed', values)
    : sentences(phrase('declare.securingUnanswered', values), alsoUnanswered(left))
}
