import { pnWords } from '../../../kernel/books/words'
import type { Entered } from '../../../kernel/effects'
import type { FactOf } from '../../../kernel/registry'
import { phrase, sentences, type Phrase } from '../../../messages/phrase'
import { placeName } from '../../../station/lines'
import type { Confirmation } from '../facts'
import type { Leg } from '../pilot'

export function proofText(confirmation: Confirmation | null): Phrase | null {
  if (!confirmation) return null
  if (confirmation.by === 'pn') return phrase('did.pnFrom', { pn: confirmation.pn, name: confirmation.name })
  if (confirmation.by === 'device') return phrase('did.signedOnDevice', { name: confirmation.name })
  return phrase(confirmation.by === 'paper' ? 'did.signedOnPaper' : 'did.signed', { name: confirmation.name })
}

/** The authorities that a permission gave, and where they lead. */
export function givenBy({ position, fact, number }: Entered<FactOf<'pilotPermitted'>>): {
  legs: Leg[]
  serial: string
  place: string
} {
  const legs = fact.legs.filter((leg) => leg.permission === number && leg.part !== 'back')
  return {
    legs,
    serial: legs.flatMap((leg) => leg.serial ?? []).join(', '),
    place: placeName(position.setup, legs.at(-1)?.to ?? ''),
  }
}

export function permissionText(entered: Entered<FactOf<'pilotPermitted'>>): Phrase {
  const { legs, serial, place } = givenBy(entered)
  const { dispatch, locoPilot, pnGiven, pnReceived, pushing } = entered.fact
  const key =
    legs[0]?.form === 'comms-failure-to-station'
      ? 'did.failureAuthority'
      : legs[0]?.part === 'out'
        ? 'did.roundTrip'
        : 'did.authority'
  return sentences(
    serial ? phrase(key, { serial, place }) : phrase('did.blockWorked', { place }),
    ...pnWords(pnGiven, pnReceived),
    pushing && phrase('remark.pushing'),
    pushing?.exceptionalOrder && phrase('paper.exceptionalOrder', { order: pushing.exceptionalOrder }),
    dispatch?.advice && phrase(`did.advised.${dispatch.advice}`),
    locoPilot && phrase('did.locoPilot', { name: locoPilot }),
  )
}
