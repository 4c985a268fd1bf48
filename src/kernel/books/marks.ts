import { addDays, DAY_MS, dayOf, type Day } from '../../station/time'
import type { Entered } from '../effects'
import type { Everyone } from '../everyone'
import type { ClockJump, Position } from '../position'
import { pageOf, type Ink, type Mark } from './register'
import { addressOf } from './rows'

/** Nobody turns back further than this to look for a row. */
export const DAYS_LOOKED_BACK = 31
/** A row that was open for longer is on the last so many of its dates. */
const MOST_DAYS_CARRIED = 400

type Placed = Omit<Mark, 'entry' | 'index'>

export const openRowsIn = (position: Position, everyone: Everyone): string[] => [
  ...new Set(everyone.registerSections(position).flatMap(({ openRows }) => openRows)),
]

/** The dates that a wrong clock leapt over never passed for the row. */
const isLeaptOver = (day: Day, jump: ClockJump | null): boolean =>
  jump !== null &&
  jump.to - jump.from > DAYS_LOOKED_BACK * DAY_MS &&
  dayOf(jump.from) < day &&
  day < dayOf(jump.to)

/** The dates, besides its own, on which a mark's times show its row to have been open. */
function otherDays({ row, cells, closedAt }: Placed, jump: ClockJump | null): Day[] {
  const { day: opened } = addressOf(row)
  return [cells?.leftAt, cells?.arrivedAt, closedAt].flatMap((time) => {
    const reached = typeof time === 'number' ? dayOf(time) : opened
    if (reached === opened || reached < addDays(opened, -DAYS_LOOKED_BACK)) return []
    const days: Day[] = []
    for (let day = reached; day !== opened && days.length < MOST_DAYS_CARRIED;) {
      days.push(day)
      day = addDays(day, reached > opened ? -1 : 1)
    }
    return days.filter((day) => !isLeaptOver(day, jump))
  })
}

/** An entry's ink as it is stored: with when each row opened and closed, and a pointer on each other date of a row. */
export function marksFor(ink: readonly Ink[], entered: Entered, after: Position): Mark[] {
  const { position, everyone, number: entry, happenedAt: at } = entered
  const pageFor = (row: string, day = addressOf(row).day): string => pageOf(addressOf(row).sectionId, day)
  const stillOpen = openRowsIn(after, everyone)
  const closed = openRowsIn(position, everyone).filter(
    (row) => !stillOpen.includes(row) && !ink.some((one) => one.row === row && one.cells?.arrivedAt),
  )
  const written: Placed[] = [
    ...ink.map((one) => ({ ...one, ...(one.opens && { openedAt: at }), page: pageFor(one.row) })),
    ...closed.map((row) => ({ row, closedAt: at, page: pageFor(row) })),
  ]
  const pointers = written.flatMap((mark) =>
    [...new Set(otherDays(mark, after.clock.jump))].map((day) => ({
      row: mark.row,
      carried: true,
      page: pageFor(mark.row, day),
    })),
  )
  return [...written, ...pointers].map((mark, index) => ({ ...mark, entry, index }))
}
