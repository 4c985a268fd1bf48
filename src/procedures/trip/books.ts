import { fingerprintOf } from '../../exchange/keys'
import type { Trip } from '../../exchange/payloads'
import type { Names } from '../../kernel/books/terms'
import { quoted } from '../../kernel/books/words'
import { diaryOnly, type Books, type Entered, type WithoutPns } from '../../kernel/effects'
import type { PnsPassed } from '../../kernel/private-numbers'
import type { FactOf } from '../../kernel/registry'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import { placeName } from '../../station/lines'
import { passedWithSm, saidText, securingText, type Said } from '../device/public'
import { namesOnPapers, pilotName } from '../pilots/public'
import { tripAfter } from './amend'
import { permissionStands } from './amended'
import { changesIn } from './amendment-text'
import type { TripFact } from './facts'
import type { Working } from './state'
import { knowsKey } from './stations'
import { lineOfTrip } from './working'

type Named = (place?: string) => string

const namesOfTrip = ({ train, engine, lastVehicle }: Trip): Names => ({ train, engine, number: lastVehicle })

function says<Of extends TripFact>(
  what: (fact: Of, working: Working, named: Named) => Phrase,
  names?: (fact: NoInfer<Of>) => Names,
): WithoutPns<Of> {
  return diaryOnly<Of>(
    ({ position: { working }, fact }) => {
      if (!working) return { text: phrase('nothing') }
      const { trip, at } = working
      const detail = what(fact, working, (place = at) => placeName(lineOfTrip(trip), place))
      return {
        text: phrase('did.pilot', { pilot: pilotName(trip), what: detail }),
        red: trip.red,
        irregular: 'complete' in fact && !fact.complete,
      }
    },
    ({ position: { working }, fact }) => [working ? namesOfTrip(working.trip) : {}, names?.(fact) ?? {}],
  )
}

const placesOf = ({ stages: [next] }: Working, named: Named): { here: string; next: string } => ({
  here: named(),
  next: named(next?.to),
})
const theLastVehicle = ({ lastVehicle }: { lastVehicle: string }): Names => ({ number: lastVehicle })

const inLedger = ({ position: { working }, fact }: Entered<Said>): PnsPassed | null =>
  working && passedWithSm(fact, pilotName(working.trip), working.trip.station)

const noted = says<FactOf<'tripAskingDropped' | 'tripCutOff' | 'tripInTouch'>>(({ type }, working, named) =>
  phrase(`did.trip.${type}`, placesOf(working, named)),
)
const spoken = {
  ...says<
    FactOf<'tripReported' | 'tripShuntingBegan' | 'tripShuntingEnded' | 'tripWithdrawn' | 'tripTurnedBack'>
  >((fact, working, named) =>
    sentences(phrase(`did.trip.${fact.type}`, placesOf(working, named)), saidText(fact)),
  ),
  ledger: inLedger,
}

const rewritten = says<FactOf<'tripAuthorityRewritten'>>(
  ({ papers: [paper], lastVehicle, reason }, { written, stages: [stage] }, named) =>
    sentences(
      written?.serial ? phrase('did.cancelled', { serial: written.serial }) : phrase('did.trip.cancelled'),
      phrase('did.trip.rewritten', {
        place: named(stage?.to),
        serial: (paper?.kind === 'authority' && paper.serial) || '',
      }),
      phrase('remark.lastVehicle', { vehicle: lastVehicle }),
      quoted(reason),
    ),
  namesOnPapers,
)

const lineAmended = says<FactOf<'tripAmended'>>((fact, { trip }) =>
  sentences(phrase('did.trip.amended'), ...changesIn(trip, tripAfter(trip, fact)), saidText(fact)),
)

export const BOOKS: Books<TripFact> = {
  tripTaken: {
    diary({ position, fact }) {
      const { trip, key } = fact
      const taken = phrase(
        key === null ? 'did.trip.typed' : trip.serial ? 'did.trip.scanned' : 'did.trip.scannedBlock',
        {
          serial: trip.serial,
          station: trip.station,
        },
      )
      const learnt =
        key !== null && !knowsKey(position, key) && phrase('did.trip.keyLearnt', { key: fingerprintOf(key) })
      return {
        text: phrase('did.pilot', { pilot: pilotName(trip), what: sentences(taken, saidText(fact), learnt) }),
        red: trip.red,
      }
    },
    ledger: ({ fact }) => passedWithSm(fact, pilotName(fact.trip), fact.trip.station),
    register: null,
    search: ({ fact }) => [namesOfTrip(fact.trip)],
  },
  deviceForgotStation: diaryOnly(({ fact }) => ({
    text: sentences(
      fact.station ? phrase('did.device.forgotOne', { station: fact.station }) : phrase('did.device.forgot'),
      quoted(fact.reason),
    ),
  })),
  tripLeft: says(({ formation }, working, named) =>
    sentences(
      phrase('did.trip.tripLeft', placesOf(working, named)),
      formation && phrase('remark.lastVehicle', { vehicle: formation.lastVehicle }),
    ),
  ),
  tripMemoNoted: says(({ held }) => phrase(held ? 'did.sidingMemoGot' : 'did.sidingMemoReturned')),
  tripArrived: says(
    ({ complete, lastVehicle: vehicle }, { stages }, named) =>
      phrase(complete ? 'did.trip.complete' : 'did.trip.incomplete', {
        place: named(stages[0]?.to),
        vehicle,
      }),
    theLastVehicle,
  ),
  tripEngineChanged: says(
    ({ engine }) => phrase('did.engineChanged', { engine }),
    ({ engine }) => ({ engine }),
  ),
  tripSecuringAnswered: diaryOnly(
    ({ position: { working }, fact, by }) => ({
      text: working
        ? phrase('did.pilot', {
            pilot: pilotName(working.trip),
            what: securingText({
              ...fact,
              place: placeName(lineOfTrip(working.trip), fact.place),
              by: by.name,
            }),
          })
        : phrase('nothing'),
      irregular: fact.answer === 'not-confirmed',
    }),
    ({ position: { working } }) => (working ? [namesOfTrip(working.trip)] : []),
  ),
  tripLineExamined: says(({ by }) => phrase('did.lineExamined', { name: by })),
  tripAsked: {
    ...says(({ request: { to, load, lastVehicle } }, _, named) =>
      sentences(
        phrase('did.trip.asked', { place: named(to) }),
        load && phrase('remark.load', { load }),
        phrase('remark.lastVehicle', { vehicle: lastVehicle }),
      ),
    ),
    search: ({ fact }) => [theLastVehicle(fact.request)],
  },
  tripPermitted: {
    ...says(
      (fact, _, named) =>
        sentences(
          phrase(fact.papers.length > 0 ? 'did.trip.written' : 'did.trip.permitted', {
            place: named(fact.stages[0]?.to),
          }),
          saidText(fact),
        ),
      namesOnPapers,
    ),
    ledger: inLedger,
  },
  tripAuthorityRewritten: {
    ...rewritten,
    diary(entered) {
      const { authority, written } = entered.position.working ?? {}
      return {
        ...rewritten.diary(entered),
        ...(authority && { about: authority, cancels: [written?.serial ?? ''] }),
      }
    },
  },
  tripPermissionCancelled: {
    ...says((fact, _, named) =>
      sentences(phrase('did.trip.permissionCancelled', { place: named(fact.to) }), saidText(fact)),
    ),
    ledger(entered) {
      const passed = inLedger(entered)
      return passed?.received
        ? { ...passed, purpose: phrase('trip.cancel.purpose', { what: passed.purpose }) }
        : passed
    },
  },
  tripAmended: {
    ...lineAmended,
    diary(entered) {
      const { working } = entered.position
      const line = lineAmended.diary(entered)
      if (!working || permissionStands(working, tripAfter(working.trip, entered.fact))) return line
      if (working.phase === 'running')
        return { ...line, text: sentences(line.text, phrase('did.trip.leftUnpermitted')), irregular: true }
      const { authority, written } = working
      return {
        ...line,
        text: sentences(line.text, phrase('trip.amend.askAgain')),
        ...(authority && written && { about: authority, cancels: [written.serial ?? ''] }),
      }
    },
    ledger: inLedger,
  },
  tripHandedAuthority: says(
    ({ serial }) => sentences(phrase('did.trip.handed'), serial && phrase('remark.authority', { serial })),
    theLastVehicle,
  ),
  tripClosed: says(({ reason }) => sentences(phrase('did.trip.closed'), quoted(reason))),
  tripAskingDropped: noted,
  tripCutOff: noted,
  tripInTouch: noted,
  tripReported: spoken,
  tripShuntingBegan: spoken,
  tripShuntingEnded: spoken,
  tripWithdrawn: spoken,
  tripTurnedBack: spoken,
}
