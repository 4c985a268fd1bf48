import { fingerprintOf } from '../../exchange/keys'
import type { DiaryContent } from '../../kernel/books/diary-line'
import type { Position } from '../../kernel/position'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import { placeName } from '../../station/lines'
import { isPostFact, isTripFact, type DeviceFact } from '../device/facts'
import type { Said } from '../device/said'
import type { YardFact } from '../operating-in-charge/facts'
import { findVisitor } from '../operating-in-charge/machine'
import { hopAt, OWN_SIDING } from '../operating-in-charge/yard'
import { quoted } from '../pilots/books/words'
import { pilotName } from '../pilots/pilot'
import type { TripFact } from './facts'
import { lineOfTrip, type Working } from './working'

function pnsIn({ pnGiven, pnReceived, means }: Said): Phrase {
  return sentences(
    pnGiven && phrase('did.pnGiven', { pn: pnGiven }),
    pnReceived && phrase('did.pnFrom', { pn: pnReceived.pn, name: pnReceived.from }),
    means && phrase('remark.by', { means: phrase(`means.${means}`) }),
  )
}

function tripDetail({ trip, at, stages }: Working, fact: Exclude<TripFact, { type: 'tripTaken' }>): Phrase {
  const named = (place: string | undefined): string => placeName(lineOfTrip(trip), place ?? at)
  const places = { here: named(at), next: named(stages[0]?.to) }
  switch (fact.type) {
    case 'tripMemoNoted':
      return phrase(fact.held ? 'did.sidingMemoGot' : 'did.sidingMemoReturned')
    case 'tripArrived':
      return phrase(fact.complete ? 'did.trip.complete' : 'did.trip.incomplete', {
        place: places.next,
        vehicle: fact.lastVehicle,
      })
    case 'tripLeft':
      return sentences(
        phrase('did.trip.tripLeft', places),
        fact.formation && phrase('remark.lastVehicle', { vehicle: fact.formation.lastVehicle }),
      )
    case 'tripEngineChanged':
      return phrase('did.engineChanged', { engine: fact.engine })
    case 'tripLineExamined':
      return phrase('did.lineExamined', { name: fact.by })
    case 'tripAsked': {
      const { to, load, lastVehicle } = fact.request
      return sentences(
        phrase('did.trip.asked', { place: named(to) }),
        load && phrase('remark.load', { load }),
        phrase('remark.lastVehicle', { vehicle: lastVehicle }),
      )
    }
    case 'tripPermitted':
      return phrase(fact.papers.length > 0 ? 'did.trip.written' : 'did.trip.permitted', {
        place: named(fact.stages[0]?.to),
      })
    case 'tripHandedAuthority':
      return sentences(
        phrase('did.trip.handed'),
        fact.serial && phrase('remark.authority', { serial: fact.serial }),
      )
    case 'tripClosed':
      return sentences(phrase('did.trip.closed'), quoted(fact.reason))
    default:
      return phrase(`did.trip.${fact.type}`, places)
  }
}

function ofTrip({ device }: Position, fact: TripFact): DiaryContent {
  const pns = 'messages' in fact && pnsIn(fact)
  if (fact.type === 'tripTaken') {
    const { trip, key } = fact
    const taken = phrase(key === null ? 'did.trip.typed' : 'did.trip.scanned', {
      serial: trip.serial,
      station: trip.station,
    })
    const learnt =
      key !== null && !device?.station && phrase('did.trip.keyLearnt', { key: fingerprintOf(key) })
    return {
      text: phrase('did.pilot', { pilot: pilotName(trip), what: sentences(taken, pns, learnt) }),
      red: trip.red,
    }
  }
  const working = device?.working
  if (!working) return { text: phrase('nothing') }
  return {
    text: phrase('did.pilot', {
      pilot: pilotName(working.trip),
      what: sentences(tripDetail(working, fact), pns),
    }),
    red: working.trip.red,
    irregular: fact.type === 'tripArrived' && !fact.complete,
  }
}

export function visitorDetail({ setup }: Position, fact: Extract<YardFact, { visitorId: number }>): Phrase {
  const values = {
    place: placeName(setup, hopAt(setup, 'out').to),
    name: 'confirmedBy' in fact ? fact.confirmedBy : '',
  }
  return sentences(
    phrase(`did.post.${fact.type}`, values),
    'lastVehicle' in fact && phrase('remark.lastVehicle', { vehicle: fact.lastVehicle }),
    'load' in fact && fact.load && phrase('remark.load', { load: fact.load }),
    'note' in fact && quoted(fact.note),
    'reason' in fact && quoted(fact.reason),
  )
}

function ofPost(position: Position, fact: YardFact): DiaryContent {
  const { device } = position
  if ('statement' in fact) {
    const { statement, outgoing } = fact
    const was = device?.person.name ?? ''
    const reliever = 'reliever' in fact ? fact.reliever : null
    const text = reliever
      ? phrase(outgoing ? 'did.takenOver' : 'did.takenOverAlone', { name: reliever.sm.name, was })
      : phrase('did.declared', { name: was })
    return {
      text: sentences(text, 'reason' in fact && quoted(fact.reason)),
      red: true,
      irregular: !outgoing,
      sectionIds: [OWN_SIDING],
      declaration: { statement, outgoing, reliever },
    }
  }
  const visitor = device && findVisitor(device.post, fact.visitorId)
  const pilot = 'train' in fact ? fact : visitor
  return {
    text: phrase('did.pilot', {
      pilot: pilot ? pilotName(pilot) : '',
      what: sentences(visitorDetail(position, fact), 'messages' in fact && pnsIn(fact)),
    }),
    ...(fact.type === 'postCancelled' && visitor && { about: visitor.opened, cancels: [] }),
  }
}

export function ofDevice(position: Position, fact: DeviceFact): DiaryContent {
  if (isTripFact(fact)) return ofTrip(position, fact)
  if (isPostFact(fact)) return ofPost(position, fact)
  if (fact.type === 'deviceForgotStation')
    return { text: sentences(phrase('did.device.forgot'), quoted(fact.reason)) }
  return { text: phrase(`did.device.${fact.type}`, { name: fact.name }) }
}
