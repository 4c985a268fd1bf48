import { phrase, sentences, type Phrase } from '../../../messages/phrase'
import type { PartyFact } from '../../../procedures/parties/facts'
import { partyName } from '../../../procedures/parties/party'
import { quoted } from '../../../procedures/pilots/books/words'
import { ofPushBack } from '../../../procedures/push-back/books'
import type { SignalFact } from '../../../procedures/signals/facts'
import { findSignal } from '../../../procedures/signals/machine'
import { trainOf } from '../../../procedures/signals/signal'
import type { SpeedFact } from '../../../procedures/speeds/facts'
import { ofTrack } from '../../../procedures/track/books'
import { blockSectionName } from '../../../station/block-section'
import {
  isPartyFact,
  isPushBackFact,
  isSignalFact,
  isTrackFact,
  type MainLineFact,
} from '../../main-line/facts'
import type { Position } from '../../position'
import type { DiaryContent } from '../diary-line'

function ofParty({ setup, parties }: Position, fact: PartyFact): Phrase {
  const party = fact.type === 'partyWentOn' ? fact.party : parties.find(({ id }) => id === fact.partyId)
  if (!party) return phrase('nothing')
  return phrase(`did.party.${fact.type}`, {
    party: partyName(party),
    section: blockSectionName(setup, party.blockSectionId),
  })
}

function signalDetail(fact: SignalFact): Phrase {
  switch (fact.type) {
    case 'signalPutBack':
      return sentences(
        phrase(`did.signal.${fact.state}`, { signals: fact.signals || phrase('signal.unnamed') }),
        fact.holdsAuthority && phrase('did.signal.holdsAuthority'),
        quoted(fact.reason),
      )
    case 'signalAdvised':
      return phrase(`did.signal.advised.${fact.by}`)
    case 'signalAvertingExplained':
      return sentences(phrase('did.signal.explained'), quoted(fact.reason))
    default:
      return phrase(`did.signal.${fact.type}`)
  }
}

function ofSignal(position: Position, fact: SignalFact): Phrase {
  const train = trainOf('train' in fact ? fact : (findSignal(position, fact.signalId) ?? { train: '' }))
  return phrase('did.signal', { train, what: signalDetail(fact) })
}

function ofSpeed({ papers }: SpeedFact): Phrase {
  const order = papers.find((paper) => paper.kind === 'speed-caution-order')
  if (!order) return phrase('nothing')
  const { number, train, speedKmph, place, reason } = order
  return speedKmph === 'walking'
    ? phrase('did.speed.walking', { number, train, place, reason })
    : phrase('did.speed', { number, train, speedKmph, place, reason })
}

export function ofMainLine(position: Position, fact: MainLineFact): DiaryContent {
  if (isPushBackFact(fact)) return ofPushBack(position, fact)
  if (isTrackFact(fact)) return ofTrack(position, fact)
  if (isPartyFact(fact)) return { text: ofParty(position, fact) }
  return { text: isSignalFact(fact) ? ofSignal(position, fact) : ofSpeed(fact) }
}
