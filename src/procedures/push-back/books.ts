import type { DiaryContent } from '../../kernel/books/diary-line'
import type { Names } from '../../kernel/books/terms'
import { pnWords, quoted } from '../../kernel/books/words'
import { diaryOnly, type Books, type WithoutPns } from '../../kernel/effects'
import { speedPhrase } from '../../kernel/papers/addressee'
import type { Position } from '../../kernel/position'
import type { FactOf } from '../../kernel/registry'
import { fromPack, phrase, sentences, type Phrase } from '../../messages/phrase'
import { runningLinePhrase } from '../../station/block-section'
import { kmPhrase } from '../../station/kilometre'
import type { PushBackFact } from './facts'
import { lookoutOf, placeOfLookout } from './order'
import { pushBackBefore, wayBack } from './push-back'
import type { PushBack } from './state'

/** A push-back as it stood before an entry, with the words for where it is. */
interface Described extends PushBack {
  where: { line: Phrase; place: Phrase }
  /** In rear. */
  station: string
}

type Line = Omit<DiaryContent, 'text'> & { what: Phrase }

function says<Of extends PushBackFact>(
  line: (fact: Of, pushBack: Described) => Line,
  names?: (fact: NoInfer<Of>) => Names,
): WithoutPns<Of> {
  return diaryOnly<Of>(
    ({ position, fact }) => {
      const pushBack = pushBackBefore(position, fact)
      const { request } = pushBack
      const where = { line: runningLinePhrase(position.setup, request.on), place: kmPhrase(request.km) }
      const { what, ...marks } = line(fact, {
        ...pushBack,
        where,
        station: wayBack(position.setup, request).to,
      })
      return { text: phrase('did.pushBack', { train: request.train, what }), irregular: false, ...marks }
    },
    ({ position, fact }) => [namedIn(position, fact), names?.(fact) ?? {}],
  )
}

const namedIn = (position: Position, fact: PushBackFact): Names =>
  ('request' in fact ? fact : pushBackBefore(position, fact)).request
const theReporter = ({ reportedBy }: { reportedBy: string }): Names => ({ person: reportedBy })

const opened = says<FactOf<'pushBackAsked' | 'pushBackExempt' | 'pushBackUnasked'>>(
  ({ type, reason }, { request, where }) => ({
    what: sentences(
      phrase(`did.pushBack.${type}`, where),
      type === 'pushBackAsked' && request.contact && phrase(`did.pushBack.contact.${request.contact}`),
      phrase('did.pushBack.reason', { reason: fromPack(reason) }),
      request.emergency && phrase('did.pushBack.emergency'),
      request.continuousBrake === false && phrase('did.pushBack.noBrake'),
      request.lights === false && phrase('did.pushBack.noLights'),
    ),
    irregular: type === 'pushBackUnasked',
  }),
)

const reported = says<FactOf<'pushBackArrived' | 'pushBackIncomplete' | 'pushBackLineExamined'>>(
  ({ type, reportedBy: name }, { station, request, reception }) => {
    const unreceived = type === 'pushBackArrived' && request.we === 'rear' && !reception
    return {
      what: sentences(
        phrase(`did.pushBack.${type}`, { station, name }),
        unreceived && phrase('did.pushBack.unreceived'),
      ),
      irregular: unreceived || type === 'pushBackIncomplete',
    }
  },
  theReporter,
)

export const BOOKS: Books<PushBackFact> = {
  pushBackAsked: opened,
  pushBackExempt: opened,
  pushBackUnasked: opened,
  pushBackCorrected: says(
    ({ request }) => {
      const { train, km } = request
      const lookout = phrase(`pushBack.lookout.${lookoutOf(request)}`)
      return {
        what: sentences(
          phrase('did.pushBack.corrected', { train, place: kmPhrase(km) }),
          phrase(`pushBack.speed.${placeOfLookout(request)}`, { lookout }),
        ),
      }
    },
    () => ({ flag: 'correction' }),
  ),
  pushBackRefused: says(({ why }, { where }) => ({
    what: phrase('did.pushBack.refused', { ...where, why }),
  })),
  pushBackGateClosed: says(
    ({ gate, gateman }) => ({ what: phrase('did.pushBack.gateClosed', { gate, gateman }) }),
    ({ gateman }) => ({ person: gateman }),
  ),
  pushBackPartyAnswered: says(({ warned, party }) => ({
    what: phrase(warned ? 'did.pushBack.warned' : 'did.pushBack.notReached', { party }),
  })),
  pushBackPermitted: {
    ...says(({ speed, papers: [order], pnGiven, pnReceived }, { station }) => ({
      what: sentences(
        phrase('did.pushBack.permitted', { station, speed: speedPhrase(speed) }),
        order?.number && phrase('did.cautionOrder', { number: order.number }),
        ...pnWords(pnGiven, pnReceived),
      ),
    })),
    ledger({ position, fact }) {
      const { request } = pushBackBefore(position, fact)
      const smInAdvance = phrase('smOf', { station: wayBack(position.setup, request).from })
      const givenTo = request.contact === 'relayed' ? smInAdvance : phrase('ledger.crew')
      return {
        given: fact.pnGiven,
        received: fact.pnReceived,
        givenTo,
        pilot: request.train,
        purpose: phrase('ledger.for.pushBack'),
      }
    },
  },
  pushBackShortOfSpot: says(
    ({ km, reportedBy: name }) => ({
      what: phrase('did.pushBack.shortOfSpot', { place: kmPhrase(km), name }),
    }),
    theReporter,
  ),
  pushBackCrewTold: says(() => ({ what: phrase('did.pushBack.crewTold') })),
  pushBackDropped: says(({ reason }) => ({
    what: sentences(phrase('did.pushBack.dropped'), quoted(reason)),
  })),
  pushBackWithoutPermission: says(({ note }, { where }) => ({
    what: sentences(phrase('did.pushBack.pushBackUnasked', where), quoted(note)),
    irregular: true,
  })),
  pushBackAdmitted: says(({ by, line }) => ({ what: phrase(`did.pushBack.admitted.${by}`, { line }) })),
  pushBackArrived: reported,
  pushBackIncomplete: reported,
  pushBackLineExamined: reported,
  pushBackEnded: says(
    ({ how, reportedBy: name, reason }, { permission }) => ({
      what: sentences(phrase(`did.pushBack.ended.${how}`, { name }), quoted(reason)),
      // The ledger strikes the PN through.
      ...(how !== 'went-forward' && permission && { about: permission.entry, cancels: [] }),
    }),
    theReporter,
  ),
  pushBackTrainGone: diaryOnly(
    ({ position, fact: { train, on } }) => ({
      text: phrase('did.trainGone', { train, line: runningLinePhrase(position.setup, on) }),
    }),
    ({ fact: { train } }) => [{ train }],
  ),
}
