import type { Position } from '../../kernel/position'
import type { FactOf } from '../../kernel/registry'
import type { Pilot } from './pilot'
import type { PilotsState, SectionRecord } from './state'

type Correction = FactOf<'entryCorrected'>

/** Only names and times change. No correction touches what a pilot holds. */
function corrected(pilot: Pilot, { pilotId, cell, was, value, row }: Correction): Pilot {
  if (pilot.id !== pilotId) return pilot
  if (typeof value === 'number') return pilot.since === was ? { ...pilot, since: value } : pilot
  if (cell === 'train' || cell === 'engine') return { ...pilot, [cell]: value }
  if (cell !== 'pnGiven') return pilot
  return {
    ...pilot,
    legs: pilot.legs.map((leg) => (row && leg.rows.includes(row) ? { ...leg, pn: value } : leg)),
  }
}

export function withCorrection(position: Position, fact: Correction): Partial<PilotsState> {
  const sections = Object.entries(position.sections).map(([id, record]): [string, SectionRecord] => {
    const { lastMove } = record
    const isLastMove =
      fact.cell === 'arrivedAt' && fact.row?.startsWith(`${id}/`) && lastMove?.at === fact.was
    return [id, isLastMove ? { ...record, lastMove: { ...lastMove, at: Number(fact.value) } } : record]
  })
  return {
    pilots: position.pilots.map((pilot) => corrected(pilot, fact)),
    sections: Object.fromEntries(sections),
  }
}
