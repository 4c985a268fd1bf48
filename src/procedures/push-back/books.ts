import type { DiaryContent } from '../../kernel/books/diary-line'
import { speedPhrase } from '../../kernel/papers/addressee'
import type { Position } from '../../kernel/position'
import { fromPack, phrase, sentences, type Phrase } from '../../messages/phrase'
import { runningLinePhrase } from '../../station/block-section'
import { kmPhrase } from '../../station/kilometre'
import { quoted } from '../pilots/books/words'
import { pushBackBefore } from './evolve'
import type { PushBackFact } from './facts'
import { lookoutOf } from './order'
import { wayBack, type PushBack } from './push-back'

function detail(
  { setup }: Position,
  fact: Exclude<PushBackFact, { type: 'pushBackTrainGone' }>,
  { request }: PushBack,
): Phrase {
  const station = wayBack(setup, request).to
  const where = {
    line: runningLinePhrase(setup, request.on),
    place: kmPhrase(request.km),
  }
  switch (fact.type) {
    case 'pushBackAsked':
    case 'pushBackExempt':
    case 'pushBackUnasked':
      return sentences(
        phrase(`did.pushBack.${fact.type}`, where),
        fact.type === 'pushBackAsked' && request.contact && phrase(`did.pushBack.contact.${request.contact}`),
        phrase('did.pushBack.reason', { reason: fromPack(fact.reason) }),
        request.emergency && phrase('did.pushBack.emergency'),
        request.continuousBrake === false && phrase('did.pushBack.noBrake'),
        request.lights === false && phrase('did.pushBack.noLights'),
      )
    case 'pushBackCorrected': {
      const { train, km, brakeVan, rides } = fact.request
      const lookout = phrase(`pushBack.lookout.${lookoutOf(fact.request)}`)
      return sentences(
        phrase('did.pushBack.corrected', { train, place: kmPhrase(km) }),
        phrase(`pushBack.speed.${brakeVan === false ? 'walking' : (rides ?? 'other')}`, { lookout }),
      )
    }
    case 'pushBackRefused':
      return phrase('did.pushBack.refused', { ...where, why: fact.why })
    case 'pushBackGateClosed':
      return phrase('did.pushBack.gateClosed', { gate: fact.gate, gateman: fact.gateman })
    case 'pushBackPartyAnswered':
      return phrase(fact.warned ? 'did.pushBack.warned' : 'did.pushBack.notReached', { party: fact.party })
    case 'pushBackPermitted': {
      const [number] = fact.papers.flatMap((paper) => ('number' in paper && paper.number) || [])
      return sentences(
        phrase('did.pushBack.permitted', { station, speed: speedPhrase(fact.speed) }),
        number && phrase('did.cautionOrder', { number }),
        fact.pnGiven && phrase('did.pnGiven', { pn: fact.pnGiven }),
        fact.pnReceived && phrase('did.pnFrom', { pn: fact.pnReceived.pn, name: fact.pnReceived.from }),
      )
    }
    case 'pushBackShortOfSpot':
      return phrase('did.pushBack.shortOfSpot', { place: kmPhrase(fact.km), name: fact.reportedBy })
    case 'pushBackCrewTold':
      return phrase('did.pushBack.crewTold')
    case 'pushBackDropped':
      return sentences(phrase('did.pushBack.dropped'), quoted(fact.reason))
    case 'pushBackWithoutPermission':
      return sentences(phrase('did.pushBack.pushBackUnasked', where), quoted(fact.note))
    case 'pushBackAdmitted':
      return phrase(`did.pushBack.admitted.${fact.by}`, { line: fact.line })
    case 'pushBackArrived':
    case 'pushBackIncomplete':
    case 'pushBackLineExamined':
      return phrase(`did.pushBack.${fact.type}`, { station, name: fact.reportedBy })
    case 'pushBackEnded':
      return sentences(
        phrase(`did.pushBack.ended.${fact.how}`, { name: fact.reportedBy }),
        quoted(fact.reason),
      )
  }
}

export function ofPushBack(position: Position, fact: PushBackFact): DiaryContent {
  if (fact.type === 'pushBackTrainGone')
    return {
      text: phrase('did.trainGone', { train: fact.train, line: runningLinePhrase(position.setup, fact.on) }),
    }
  const pushBack = pushBackBefore(position, fact)
  const { request, permission, reception } = pushBack
  const unreceived = fact.type === 'pushBackArrived' && request.we === 'rear' && !reception
  return {
    text: phrase('did.pushBack', {
      train: request.train,
      what: sentences(detail(position, fact, pushBack), unreceived && phrase('did.pushBack.unreceived')),
    }),
    irregular:
      unreceived ||
      ['pushBackUnasked', 'pushBackWithoutPermission', 'pushBackIncomplete'].includes(fact.type),
    // The ledger strikes the PN through.
    ...(fact.type === 'pushBackEnded' &&
      fact.how !== 'went-forward' &&
      permission && { about: permission.entry, cancels: [] }),
  }
}
