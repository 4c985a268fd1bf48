import { isLate } from '../../../kernel/books/words'
import type { Entered } from '../../../kernel/effects'
import type { FactOf } from '../../../kernel/registry'
import { phrase, type Phrase } from '../../../messages/phrase'
import type { Confirmation, PilotFact } from '../facts'
import { legsTo, rowsOf } from '../legs'
import type { Leg, Pilot } from '../pilot'
import { addressOf } from '../../../kernel/books/rows'
import { registerTableFor, type Setup } from '../../../station/setup'

import { hasSeveralSections, isOutward, placeName, sectionOf, STATION } from '../../../station/lines'
import { dateAndTimeOf, timeOf } from '../../../station/time'
import type { Ink } from '../../../kernel/books/register'

/** One entry about a pilot, with the pilot as it stood before it. */
export interface Writing<Of extends PilotFact = PilotFact> extends Entered<Of> {
  pilot: Pilot
}

type Marks = Omit<Ink, 'row'>

export const onRowsOf = (legs: Leg[], marks: Marks): Ink[] => rowsOf(legs).map((row) => ({ row, ...marks }))
const only = (...remarks: (Phrase | null | false)[]): Phrase[] =>
  remarks.filter((remark) => remark !== null && remark !== false)

function directionOf(setup: Setup, leg: Leg): Phrase {
  if (leg.part === 'shunt') return phrase('register.shunting')
  const place = hasSeveralSections(setup, leg.sectionId)
    ? placeName(setup, leg.to)
    : phrase(isOutward(leg) ? 'register.siding' : 'register.station')
  return phrase(leg.part === 'out' ? 'register.andBack' : 'register.to', { place })
}

function openingRemarks({ fact, pilot }: Writing, leg: Leg): Phrase[] {
  const permitted = fact.type === 'pilotPermitted' && fact
  return only(
    leg.serial !== null && phrase('remark.authority', { serial: leg.serial }),
    leg.form === 'comms-failure-to-station' && phrase('remark.failureAuthority'),
    leg.red && phrase(leg.part === 'single' ? 'remark.inFailure' : 'remark.redInk'),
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
  const { position, fact, pilot } = writing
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
export function leaving({ position }: Writing, leg: Leg | undefined, at: number): Ink[] {
  if (!leg) return []
  const remark = phrase('remark.left', { place: placeName(position.setup, leg.from), time: timeOf(at) })
  const noColumn =
    leg.part === 'back' ||
    (!isOutward(leg) && sectionOf(position.setup, leg.sectionId).system === 'one-pilot')
  return onRowsOf([leg], noColumn ? { remarks: [remark] } : { cells: { leftAt: at } })
}

export function vouched(confirmation: Confirmation | null, at: number): Marks {
  if (!confirmation) return {}
  const signature = confirmation.by === 'signature' ? confirmation.signature : null
  const name = confirmation.by === 'pn' ? confirmation.initials : confirmation.name
  const pnReceived = 'pn' in confirmation && confirmation.pn
  return {
    cells: pnReceived ? { pnReceived } : {},
    ...(name && { endorsement: { by: confirmation.by, name, at, signature } }),
  }
}

/** A report from further on closes a row, but does not say when the pilot reached that row's own end. */
const passedRemarks = (setup: Setup, leg: Leg, where: { place: string; time: string }): Phrase[] =>
  only(
    leg.part !== 'shunt' && phrase('remark.arrivalNotReported', { place: placeName(setup, leg.to) }),
    phrase('remark.clearedBy', where),
  )

export function reaching(
  writing: Writing,
  place: string,
  confirmation: Confirmation | null,
  remarks: Phrase[],
): Ink[] {
  const { position, pilot, happenedAt: at } = writing
  const run = legsTo(pilot, place)
  const completed = run.filter(({ part }) => part !== 'out')
  const proof = vouched(confirmation, at)
  const where = { place: placeName(position.setup, place), time: timeOf(at) }
  const unused = place === STATION ? pilot.legs.filter((leg) => !run.includes(leg)) : []
  return [
    ...completed.flatMap((leg) =>
      onRowsOf(
        [leg],
        leg === run.at(-1)
          ? { ...proof, cells: { ...proof.cells, arrivedAt: at }, remarks }
          : { ...proof, remarks: passedRemarks(position.setup, leg, where) },
      ),
    ),
    ...onRowsOf(
      run.slice(-1).filter(({ part }) => part === 'out'),
      { remarks: [phrase('remark.reportedIn', where)] },
    ),
    ...onRowsOf(unused, { remarks: [phrase('remark.notUsed')] }),
  ]
}

export function arrival(writing: Writing<FactOf<'pilotArrived'>>): Ink[] {
  const { fact, pilot } = writing
  const { place, leftAt, confirmation, lastVehicle } = fact
  const [leg] = pilot.legs
  const last = legsTo(pilot, place).at(-1)
  const byPn = confirmation?.by === 'pn' && confirmation
  const remarks = only(
    phrase(fact.standsIn === null ? 'remark.complete' : 'remark.atBoard'),
    lastVehicle !== null &&
      lastVehicle !== last?.lastVehicle &&
      phrase('remark.lastVehicleSeen', { vehicle: lastVehicle }),
    byPn && phrase('remark.by', { means: phrase(`means.${byPn.means}`) }),
    byPn && byPn.pnGiven !== null && phrase('remark.pnInExchange', { pn: byPn.pnGiven }),
    (last === leg || last?.part === 'back'
      ? leftAt === null && pilot.phase === 'authorised'
      : last?.form === 'comms-failure-to-station') && phrase('remark.leavingNotReported'),
  )
  return [
    ...(leftAt === null ? [] : leaving(writing, leg, leftAt)),
    ...reaching(writing, place, confirmation, remarks),
  ]
}

export const isIrregularMove = ({ basis, copied }: FactOf<'moveRecorded'>): boolean =>
  basis === 'without-authority' || (copied?.sharedWith.length ?? 0) > 0

export function moved(writing: Writing<FactOf<'moveRecorded'>>, remarks: Phrase[]): Ink[] {
  const { legs, from, to } = writing.fact
  const marks = { remarks, irregular: isIrregularMove(writing.fact) }
  if (to === null) return onRowsOf(legs, marks)
  const start = legs.findIndex((leg) => leg.from === from && leg.part !== 'shunt')
  const run = legs.slice(start, legs.findIndex((leg, index) => index >= start && leg.to === to) + 1)
  return [...leaving(writing, run[0], writing.happenedAt), ...onRowsOf(run, marks)]
}

/** With the rows that the entry opens, and a remark on each row if it was made late. */
export function inkFor(writing: Writing, own: Ink[]): Ink[] {
  const ink = [...openedRows(writing), ...own]
  const remarks = [phrase('remark.enteredLate', { time: dateAndTimeOf(writing.recordedAt) })]
  // A row copied whole says so once, with its leaving.
  const { fact, pilot, number } = writing
  const said = fact.type === 'pilotArrived' && fact.copied && pilot.legs[0]?.permission === number - 1
  const late =
    isLate(writing) && !said ? [...new Set(ink.map(({ row }) => row))].map((row) => ({ row, remarks })) : []
  return [...ink, ...late]
}
