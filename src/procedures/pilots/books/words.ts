import type { FactOf, Recorded } from '../../../kernel/facts'
import type { Position } from '../../../kernel/position'
import { phrase, sentences, type Phrase } from '../../../messages/phrase'
import { placeName } from '../../../station/lines'
import { minutesBetween, timeOf } from '../../../station/time'
import type { Correction } from '../../records/facts'
import type { Confirmation, PilotFact } from '../facts'
import { legsCancelledBy } from '../legs'
import { pilotName, type Pilot } from '../pilot'

export const isLate = ({ happenedAt, recordedAt }: Recorded): boolean =>
  minutesBetween(happenedAt, recordedAt) > 1

/** A user's own words, as one more sentence. */
export const quoted = (text: string): Phrase | null => (text === '' ? null : phrase('quoted', { text }))

export function correctionText({ cell, was, value, reason }: Correction): Phrase {
  const shown = (written: string | number): string =>
    typeof written === 'number' ? timeOf(written) : written
  const what = phrase(`cell.${cell}`)
  const change = cell.startsWith('pn')
    ? phrase('did.correctedPn', { what, pnWas: shown(was), pn: shown(value) })
    : cell === 'note'
      ? phrase('did.correctedNote')
      : phrase('did.corrected', { what, was: shown(was), value: shown(value) })
  return sentences(change, quoted(reason))
}

function proof(confirmation: Confirmation | null): Phrase | null {
  if (!confirmation) return null
  if (confirmation.by === 'pn') return phrase('did.pnFrom', { pn: confirmation.pn, name: confirmation.name })
  if (confirmation.by === 'device') return phrase('did.signedOnDevice', { name: confirmation.name })
  return phrase(confirmation.by === 'paper' ? 'did.signedOnPaper' : 'did.signed', { name: confirmation.name })
}

function permission({ setup }: Position, number: number, fact: FactOf<'pilotPermitted'>): Phrase {
  const legs = fact.legs.filter((leg) => leg.permission === number && leg.part !== 'back')
  const place = placeName(setup, legs.at(-1)?.to ?? '')
  const serial = legs.flatMap((leg) => leg.serial ?? []).join(', ')
  const { dispatch, pnGiven, pnReceived, pushing } = fact
  const key =
    legs[0]?.form === 'comms-failure-to-station'
      ? 'did.failureAuthority'
      : legs[0]?.part === 'out'
        ? 'did.roundTrip'
        : 'did.authority'
  return sentences(
    serial ? phrase(key, { serial, place }) : phrase('did.blockWorked', { place }),
    pnGiven && phrase('did.pnGiven', { pn: pnGiven }),
    pnReceived && phrase('did.pnFrom', { pn: pnReceived.pn, name: pnReceived.from }),
    pushing && phrase('remark.pushing'),
    pushing?.exceptionalOrder && phrase('paper.exceptionalOrder', { order: pushing.exceptionalOrder }),
    dispatch?.advice && phrase(`did.advised.${dispatch.advice}`),
  )
}

/** What happened to a pilot, without its name, as the register's remarks and the diary both say it. */
export function pilotDetail(
  position: Position,
  { fact, number, happenedAt }: Recorded<PilotFact>,
  pilot: Pilot,
): Phrase {
  const named = (place: string): string => placeName(position.setup, place)
  switch (fact.type) {
    case 'pilotPermitted':
      return permission(position, number, fact)
    case 'assistanceSent':
      return phrase('did.assisting', { other: fact.assisting.name, name: fact.orderedBy })
    case 'moveRecorded':
      return sentences(
        fact.to === null
          ? phrase('did.found', { place: named(fact.from) })
          : phrase(`did.moved.${fact.basis}`, { place: named(fact.to) }),
        quoted(fact.note),
      )
    case 'pilotLeft':
      return sentences(
        phrase('did.left', { place: named(pilot.legs[0]?.to ?? pilot.at) }),
        fact.acknowledged && phrase('did.acknowledged'),
      )
    case 'authorityCancelled':
    case 'unusedAuthorityCancelled': {
      const serial = [...new Set(legsCancelledBy(pilot, fact).flatMap((leg) => leg.serial ?? []))].join(', ')
      const cancelled = serial ? phrase('did.cancelled', { serial }) : phrase('did.permissionCancelled')
      return sentences(cancelled, quoted(fact.reason))
    }
    case 'pilotReceived':
      return sentences(
        phrase(`did.received.${fact.by}`, { line: fact.line }),
        fact.lineOccupied && phrase('did.lineOccupied'),
      )
    case 'pilotArrived':
      return sentences(phrase('did.arrived', { place: named(fact.place) }), proof(fact.confirmation))
    case 'lastVehicleDiffered':
      return phrase('did.lastVehicleDiffered', {
        place: named(fact.place),
        seen: fact.seen,
        advised: fact.advised,
      })
    case 'adviceCorrected':
      return sentences(phrase('did.adviceCorrected', { vehicle: fact.lastVehicle }), quoted(fact.reason))
    case 'arrivedIncomplete':
      return sentences(
        phrase('did.incomplete', { place: named(fact.place), time: timeOf(happenedAt) }),
        quoted(fact.note),
      )
    case 'lineExamined':
      return phrase('did.lineExamined', { name: fact.examinedBy })
    case 'arrivalTakenBack':
      return sentences(phrase('did.takenBack'), quoted(fact.reason))
    case 'pilotTurnedBack':
      return sentences(
        phrase('did.turnedBack', { place: named(pilot.at), time: timeOf(happenedAt) }),
        quoted(fact.reason),
      )
    case 'pilotFailed':
      return phrase('did.failed', { where: fact.where, time: timeOf(happenedAt) })
    case 'shuntingBegan':
      return sentences(
        phrase('did.shuntingBegan', { place: named(pilot.at) }),
        phrase('did.pnGiven', { pn: fact.pnGiven }),
      )
    case 'shuntingEnded':
      return phrase('did.shuntingEnded')
    case 'sidingMemoNoted':
      return phrase(fact.held ? 'did.sidingMemoGot' : 'did.sidingMemoReturned')
    case 'inChargeRelieved':
      return phrase('did.relieved', { was: pilot.inCharge.name, name: fact.inCharge.name })
    case 'engineChanged':
      return sentences(phrase('did.engineChanged', { engine: fact.engine }), quoted(fact.reason))
    case 'pilotStabled':
    case 'engineLeft':
      return phrase('did.stabled', { place: named(pilot.at) })
    case 'pilotsCoupled': {
      const other = position.pilots.find(({ id }) => id === fact.attached)
      return phrase('did.coupled', {
        lead: pilotName(pilot),
        other: other ? pilotName(other) : '',
        vehicle: fact.lastVehicle,
      })
    }
    case 'cautionOrderReissued': {
      const order = fact.papers.find((paper) => paper.kind === 'caution-order')
      const how = fact.means ? phrase('remark.by', { means: phrase(`means.${fact.means}`) }) : null
      return sentences(phrase('did.cautionReissued', { number: order?.number ?? '' }), how)
    }
  }
}
