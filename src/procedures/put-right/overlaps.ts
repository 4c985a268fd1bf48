import { rowsOverlapping, spanOf, standingIn, type TimeSpan } from '../../kernel/books/overlap'
import type { Ink, Row } from '../../kernel/books/register'
import { addressOf } from '../../kernel/books/rows'
import type { Trial } from '../../kernel/put-right/recall'

export interface Overlap {
  row: string
  pilot: string
}

/** The rows whose times a correction moves. */
export const retimedBy = (trial: Trial | null): Ink[] =>
  (trial?.ink ?? []).filter(
    ({ cells, openedAt, closedAt }) => cells?.leftAt ?? cells?.arrivedAt ?? openedAt ?? closedAt,
  )

function spanAfter(row: Row, { cells, openedAt, closedAt }: Ink): TimeSpan {
  const { from, to } = spanOf(row)
  const unreported = standingIn(row.cells.leftAt) === undefined ? openedAt : undefined
  const end = cells?.arrivedAt ?? closedAt ?? to
  return { from: Number(cells?.leftAt ?? unreported ?? from), to: end === null ? null : Number(end) }
}

/** The other pilots that a corrected time would put in a section with this one, and that were not there with it before. */
export function overlapsIn(register: readonly Row[], trial: Trial | null): Overlap[] {
  return retimedBy(trial).flatMap((ink) => {
    const own = register.find(({ id }) => id === ink.row)
    if (!own || own.cancelled) return []
    const { sectionId } = addressOf(own.id)
    const others = register.filter(
      ({ id, pilotId }) => pilotId !== own.pilotId && addressOf(id).sectionId === sectionId,
    )
    const known = rowsOverlapping(others, spanOf(own))
    return rowsOverlapping(others, spanAfter(own, ink))
      .filter((row) => !known.includes(row))
      .map(({ id, cells }) => ({ row: id, pilot: [cells.train, cells.engine].map(standingIn).join(' ') }))
  })
}
