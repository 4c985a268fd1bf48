import { speedPhrase } from '../../kernel/papers/addressee'
import { inCatalogue } from '../../messages/catalogue'
import { english, fromPack, phrase, sentences, type Phrase } from '../../messages/phrase'
import { recognised } from '../../messages/recognise'
import { pnInWords } from '../../station/private-number'
import { PUSH_BACK_PACKS } from './pack'
import type { PushBackOrder } from './papers/order'

const PLACES = ['pushBack.whereItStands', 'paper.kmLower'] as const
const LINES = ['runningLine.up', 'runningLine.down', 'runningLine.single', 'runningLine.named'] as const
const SPOT_REASONS = ['order.reported', 'order.reported.what', 'order.restricted'] as const
const SPOT_ORDERS = [
  'order.beyond',
  'order.behind',
  'order.behind.examine',
  'order.examineFirst',
  'order.stop',
  'order.stopShort',
  'order.orSooner',
  'pushBack.atTheStop',
] as const

/** What is said on the telephone, in the order that it is said. */
export interface Script {
  to: Phrase
  permission: Phrase
  speed: Phrase
  notReached: Phrase[]
  spots: { head: Phrase; orders: Phrase }[]
  orders: Phrase[]
  pn: Phrase
}

/** A stop short of a spot may have a second sentence, about the masts. */
function spotOrder(text: string): Phrase[] {
  const second = text.indexOf(` ${inCatalogue('order.orSooner')?.split('{')[0] ?? ''}`)
  return (second < 0 ? [text] : [text.slice(0, second), text.slice(second + 1)]).map((sentence) =>
    recognised(sentence, SPOT_ORDERS, { place: ['pushBack.whereItStands'] }),
  )
}

function duty(text: string, who: PushBackOrder['lookout']): Phrase {
  const lookout = `pushBack.lookout.${who}` as const
  const written = PUSH_BACK_PACKS.packs
    .flatMap(({ duties }) => duties)
    .find((one) => one.text.replaceAll('{lookout}', english(lookout)) === text)
  return fromPack(written?.text ?? text, { lookout: phrase(lookout) })
}

/** Made from the order as it was recorded, so that what is said in any language is what the books hold. */
export function scriptOf(order: PushBackOrder): Script {
  const { gates, pn, train, station } = order
  return {
    to: recognised(order.spokenTo ?? '', ['pushBack.theCrew', 'smOf']),
    // Only the station in rear permits by telephone, so the train comes back to the one that speaks.
    permission: recognised(
      order.permission,
      ['pushBack.permission'],
      { place: PLACES, line: LINES },
      { train, station },
    ),
    speed: phrase('paper.topSpeed', { speed: speedPhrase(order.speed) }),
    notReached: order.notReached.map((party) => recognised(party, ['party.atKm', 'party.anywhere'])),
    spots: order.spots.map(({ km, reason, orders }) => ({
      head: phrase('paper.spot', { km, reason: recognised(reason, SPOT_REASONS) }),
      orders: sentences(...orders.flatMap(spotOrder)),
    })),
    orders: [
      ...(gates.length > 0
        ? [sentences(...gates.map((one) => recognised(one, ['pushBack.gateClosed'])))]
        : []),
      ...order.duties.map(({ text }) => duty(text, order.lookout)),
      recognised(order.reception, ['pushBack.reception.single', 'pushBack.reception.double']),
    ],
    pn: phrase('readOut.pn', { pn, words: pnInWords(pn) }),
  }
}
