import type { Ink } from '../../../kernel/books/register'
import { addressOf } from '../../../kernel/books/rows'
import type { Entered } from '../../../kernel/effects'
import type { Position } from '../../../kernel/position'
import { phrase, type Phrase } from '../../../messages/phrase'
import { sectionName } from '../../../station/lines'
import { dateAndTimeOf } from '../../../station/time'
import { conflictAt } from '../holds'
import { rowsOf } from '../legs'
import { pilotName, type Pilot } from '../pilot'

export const sharedWith = ({ row, pilot }: { row: string; pilot: string }): Phrase =>
  phrase('remark.sharedWith', { pilot, serial: addressOf(row).serial })

/** Its rows in that section. One that holds it only by where it stands has the remark on its nearest row. */
function rowsFor({ legs, cameOn = [] }: Pilot, sectionId: string): string[] {
  const inSection = (rows: string[]): string[] => rows.filter((row) => addressOf(row).sectionId === sectionId)
  const choices = [inSection(rowsOf(legs)), inSection(cameOn), rowsOf(legs.slice(0, 1)), cameOn]
  return choices.find((rows) => rows.length > 0) ?? []
}

function alarms({ position: before, fact, happenedAt }: Entered, after: Position): Ink[] {
  // Between its two entries a copied row was only passing through the position, so that is no earlier alarm.
  const passing = fact.type === 'pilotArrived' && fact.copied ? fact.pilotId : null
  return after.setup.sections.flatMap(({ id: sectionId }) => {
    const pilots = conflictAt(after, sectionId)
    if (pilots.length === 0) return []
    const known = conflictAt(before, sectionId).filter(({ id }) => id !== passing)
    if (pilots.every((pilot) => known.some(({ id }) => id === pilot.id))) return []
    const remark = phrase('remark.alarm', {
      pilots: pilots.map(pilotName).join(', '),
      section: sectionName(after.setup, sectionId),
      time: dateAndTimeOf(happenedAt),
    })
    const rows = new Set(pilots.flatMap((pilot) => rowsFor(pilot, sectionId)))
    return [...rows].map((row) => ({ row, remarks: [remark] }))
  })
}

/** Two pilots in one section leave a remark on the rows of both: when an alarm begins, and when copied rows overlap. */
export function twoPilotsRemarks(entered: Entered, after: Position): Ink[] {
  const { position, fact } = entered
  if (position.pilots === after.pilots) return []
  if (fact.type !== 'moveRecorded' || fact.basis !== 'paper') return alarms(entered, after)
  const [row = ''] = rowsOf(fact.legs)
  const remarks = [sharedWith({ row, pilot: pilotName(fact.particulars) })]
  return [
    ...(fact.copied?.sharedWith ?? []).map((other) => ({ row: other.row, remarks })),
    ...(fact.copied?.over === false ? alarms(entered, after) : []),
  ]
}
