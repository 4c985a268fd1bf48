import { phrase, type Phrase } from '../../../messages/phrase'
import type { FactOf, Recorded } from '../../../kernel/facts'
import { pilotBefore } from '../evolve'
import type { Confirmation, PilotFact } from '../facts'
import { legsAbandoned, legsCancelledBy, legsTo, rowsOf } from '../legs'
import type { Leg, Pilot } from '../pilot'
import { addressOf } from '../../../kernel/books/rows'
import { lastArrivalOf } from '../take-back'
import { registerTableFor } from '../../../station/setup'

import type { Position } from '../../../kernel/position'
import { hasSeveralSections, isOutward, placeName, sectionOf, STATION } from '../../../station/lines'
import type { Setup } from '../../../station/setup'
import { dateAndTimeOf, timeOf } from '../../../station/time'
import { correctionText, isLate, pilotDetail } from './words'
import type { Ink } from '../../../kernel/books/register'

/** One entry about a pilot, with the position and the pilot as they stood before it. */
interface Writing<Fact extends PilotFact = PilotFact> {
  position: Position
  entry: Recorded<Fact>
  pilot: Pilot
}

type Marks = Omit<Ink, 'row'>

const onRowsOf = (legs: Leg[], marks: Marks): Ink[] => rowsOf(legs).map((row) => ({ row, ...marks }))
const only = (...remarks: (Phrase | null | false)[]): Phrase[] =>
  remarks.filter((remark) => remark !== null && remark !== false)

function directionOf(setup: Setup, leg: Leg): Phrase {
  if (leg.part === 'shunt') return phrase('register.shunting')
  const place = hasSeveralSections(setup, leg.sectionId)
    ? placeName(setup, leg.to)
    : phrase(isOutward(leg) ? 'register.siding' : 'register.station')
  return phrase(leg.part === 'out' ? 'register.andBack' : 'register.to', { place })
}

function openingRemarks({ entry: { fact }, pilot }: Writing, leg: Leg): Phrase[] {
  const permitted = fact.type === 'pilotPermitted' && fact
  return only(
    leg.serial !== null && phrase('remark.authority', { serial: leg.serial }),
    leg.form === 'comms-failure-to-station' && phrase('remark.failureAuthority'),
    leg.red && phrase('remark.redInk'),
    permitted && !leg.form && phrase('remark.blockWorked'),
    phrase('remark.inCharge', { name: pilot.inCharge.name }),
    leg.lastVehicle !== null && phrase('remark.lastVehicle', { vehicle: leg.lastVehicle }),
    permitted && permitted.load !== '' && phrase('remark.load', { load: permitted.load }),
    permitted && permitted.pushing !== null && phrase('remark.pushing'),
    permitted &&
      permitted.pnReceived !== null &&
      phrase('remark.operatingInCharge', { name: permitted.pnReceived.from }),
  )
}

/** A row for each leg that has none yet. The table is fixed now, whatever the section's system becomes. */
function openedRows(writing: Writing): Ink[] {
  const { position, entry, pilot } = writing
  const { fact } = entry
  if (!('legs' in fact)) return []
  const isNew = (row: string): boolean =>
    addressOf(row).serial > (position.sections[addressOf(row).sectionId]?.rows ?? 0)
  return rowsOf(fact.legs)
    .filter(isNew)
    .flatMap((row): Ink[] => {
      const leg = fact.legs.find(({ rows }) => rows.includes(row))
      if (!leg) return []
      const table = registerTableFor(sectionOf(position.setup, leg.sectionId).system)
      const pnGiven = 'pnGiven' in fact ? fact.pnGiven : null
      const pnReceived = 'pnReceived' in fact ? fact.pnReceived?.pn : null
      return [
        {
          row,
          opens: {
            table,
            direction: directionOf(position.setup, leg),
            pilotId: pilot.id,
            red: leg.red,
            hasPapers: 'papers' in fact,
          },
          cells: {
            train: pilot.train,
            engine: pilot.engine,
            ...(pnGiven && { pnGiven }),
            ...(pnReceived && { pnReceived }),
          },
          remarks: openingRemarks(writing, leg),
        },
      ]
    })
}

/** A round trip's row has a column only for leaving the station, so leaving the siding is a remark. */
function leaving({ position }: Writing, leg: Leg | undefined, at: number): Ink[] {
  if (!leg) return []
  const remark = phrase('remark.left', { place: placeName(position.setup, leg.from), time: timeOf(at) })
  const noColumn =
    leg.part === 'back' ||
    (!isOutward(leg) && sectionOf(position.setup, leg.sectionId).system === 'one-pilot')
  return onRowsOf([leg], noColumn ? { remarks: [remark] } : { cells: { leftAt: at } })
}

function vouched(confirmation: Confirmation | null, at: number): Marks {
  if (!confirmation) return {}
  const signature = confirmation.by === 'signature' ? confirmation.signature : null
  const name = confirmation.by === 'pn' ? confirmation.initials : confirmation.name
  const pnReceived = 'pn' in confirmation && confirmation.pn
  return {
    cells: pnReceived ? { pnReceived } : {},
    ...(name && { endorsement: { by: confirmation.by, name, at, signature } }),
  }
}

function reaching(
  writing: Writing,
  place: string,
  confirmation: Confirmation | null,
  remarks: Phrase[],
): Ink[] {
  const { position, entry, pilot } = writing
  const at = entry.happenedAt
  const run = legsTo(pilot, place)
  const completed = run.filter(({ part }) => part !== 'out')
  const proof = vouched(confirmation, at)
  const where = { place: placeName(position.setup, place), time: timeOf(at) }
  const unused = place === STATION ? pilot.legs.filter((leg) => !run.includes(leg)) : []
  return [
    ...onRowsOf(completed, { ...proof, cells: { ...proof.cells, arrivedAt: at }, remarks }),
    ...onRowsOf(
      completed.filter((leg) => leg !== run.at(-1)),
      { remarks: [phrase('remark.clearedBy', where)] },
    ),
    ...onRowsOf(
      run.slice(-1).filter(({ part }) => part === 'out'),
      { remarks: [phrase('remark.reportedIn', where)] },
    ),
    ...onRowsOf(unused, { remarks: [phrase('remark.notUsed')] }),
  ]
}

function arrival(writing: Writing<FactOf<'pilotArrived'>>): Ink[] {
  const { entry, pilot } = writing
  const { place, leftAt, confirmation, lastVehicle } = entry.fact
  const [leg] = pilot.legs
  const byPn = confirmation?.by === 'pn' && confirmation
  const remarks = only(
    phrase(entry.fact.standsIn === null ? 'remark.complete' : 'remark.atBoard'),
    lastVehicle !== null &&
      lastVehicle !== leg?.lastVehicle &&
      phrase('remark.lastVehicleSeen', { vehicle: lastVehicle }),
    byPn && phrase('remark.by', { means: phrase(`means.${byPn.means}`) }),
    byPn && byPn.pnGiven !== null && phrase('remark.pnInExchange', { pn: byPn.pnGiven }),
    leftAt === null && pilot.phase === 'authorised' && phrase('remark.leavingNotReported'),
  )
  return [
    ...(leftAt === null ? [] : leaving(writing, leg, leftAt)),
    ...reaching(writing, place, confirmation, remarks),
  ]
}

function laterInk(writing: Writing): Ink[] {
  const { position, entry, pilot } = writing
  const { fact, happenedAt: at } = entry
  const remarks = [pilotDetail(position, entry, pilot)]
  const current = pilot.legs.slice(0, 1)
  switch (fact.type) {
    case 'pilotPermitted':
    case 'engineLeft':
      return []
    case 'pilotLeft':
      return leaving(writing, pilot.legs[0], at)
    case 'pilotArrived':
      return arrival({ ...writing, entry: { ...entry, fact } })
    case 'lineExamined':
      return reaching(writing, fact.place, null, remarks)
    case 'moveRecorded': {
      const start = fact.legs.findIndex(({ from, part }) => from === fact.from && part !== 'shunt')
      const moved =
        fact.to === null
          ? fact.legs
          : fact.legs.slice(
              start,
              fact.legs.findIndex(({ to }, index) => index >= start && to === fact.to) + 1,
            )
      const left = fact.to === null ? [] : leaving(writing, moved[0], at)
      return [...left, ...onRowsOf(moved, { remarks, irregular: fact.basis === 'without-authority' })]
    }
    case 'authorityCancelled':
    case 'unusedAuthorityCancelled':
      return onRowsOf(legsCancelledBy(pilot, fact), {
        remarks,
        cancelsRow: true,
        cells: fact.pnReceived ? { pnReceived: fact.pnReceived.pn } : {},
      })
    case 'pilotTurnedBack':
      return onRowsOf([...current, ...legsAbandoned(pilot)], { ...vouched(fact.confirmation, at), remarks })
    case 'shuntingBegan':
      return onRowsOf(fact.legs.slice(0, 1), { cells: { leftAt: at } })
    case 'shuntingEnded':
      return onRowsOf(current, { cells: { arrivedAt: at, pnReceived: fact.pnReceived.pn }, remarks })
    case 'arrivalTakenBack':
      return onRowsOf(lastArrivalOf(position, pilot.id)?.legs ?? [], {
        strikes: { entry: fact.arrival, cell: null },
        remarks: [...remarks, phrase('remark.struckBy', { name: entry.by.name, time: dateAndTimeOf(at) })],
        irregular: true,
      })
    case 'lastVehicleDiffered':
    case 'arrivedIncomplete':
    case 'pilotFailed':
      return onRowsOf(current, { remarks, irregular: true })
    case 'assistanceSent':
    case 'pilotsCoupled':
      return onRowsOf(fact.legs, { remarks })
    case 'pilotReceived':
      return onRowsOf(legsTo(pilot, STATION).slice(-1), { remarks })
    case 'adviceCorrected':
    case 'sidingMemoNoted':
    case 'inChargeRelieved':
    case 'engineChanged':
    case 'pilotStabled':
    case 'cautionOrderReissued':
      return onRowsOf(pilot.legs, { remarks })
  }
}

export function pilotInk(position: Position, entry: Recorded<PilotFact>): Ink[] {
  const writing = { position, entry, pilot: pilotBefore(position, entry.fact) }
  const ink = [...openedRows(writing), ...laterInk(writing)]
  const remarks = [phrase('remark.enteredLate', { time: dateAndTimeOf(entry.recordedAt) })]
  const late = isLate(entry) ? [...new Set(ink.map(({ row }) => row))].map((row) => ({ row, remarks })) : []
  return [...ink, ...late]
}

export function correctionInk({ fact, by, recordedAt }: Recorded<FactOf<'entryCorrected'>>): Ink[] {
  const { row, cell, entry, value } = fact
  if (row === null || cell === 'note') return []
  const remarks = [
    correctionText(fact),
    phrase('remark.struckBy', { name: by.name, time: dateAndTimeOf(recordedAt) }),
  ]
  return [{ row, strikes: { entry, cell }, cells: { [cell]: value }, remarks }]
}
