import type { Ink } from '../../kernel/books/register'
import type { Entered } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import { phrase } from '../../messages/phrase'
import { sectionName } from '../../station/lines'
import { dateAndTimeOf } from '../../station/time'
import { OWN_SIDING } from '../device/public'
import { pilotName } from '../pilots/public'
import { holdersOf } from './yard'

/** When two pilots come to hold the section, the rows of both say so, as they do at the station. */
export function alarmRemarks({ position: before, happenedAt }: Entered, after: Position): Ink[] {
  const [known, holders] = [holdersOf(before.yard), holdersOf(after.yard)]
  if (holders.length < 2 || holders.every((one) => known.some(({ id }) => id === one.id))) return []
  const remark = phrase('remark.alarm', {
    pilots: holders.map(pilotName).join(', '),
    section: sectionName(after.setup, OWN_SIDING),
    time: dateAndTimeOf(happenedAt),
  })
  return holders.flatMap(({ row }) => (row ? { row, remarks: [remark] } : []))
}
