import { dayOf, startOf, wholeMinute, type Day, type Instant } from '../../station/time'
import type { Row, Written } from './register'

export interface TimeSpan {
  from: Instant
  /** Null while it lasts. */
  to: Instant | null
}

/** What a place in a row says now, after any corrections. */
export const standingIn = <Value>(written: readonly Written<Value>[]): Value | undefined =>
  written.findLast(({ struck }) => !struck)?.value

function timeIn(written: readonly Written<string | Instant>[]): Instant | null {
  const time = standingIn(written)
  return typeof time === 'number' ? time : null
}

/** When a row's pilot was in the section. If its leaving was not reported, that counts from its permission. */
export function spanOf({ cells, openedAt, closedAt, day }: Row): TimeSpan {
  return {
    from: timeIn(cells.leftAt) ?? openedAt ?? startOf(day),
    to: timeIn(cells.arrivedAt) ?? timeIn(closedAt),
  }
}

/** Whether a row was open at some time on a date. */
export function isOpenOn(row: Row, day: Day): boolean {
  const { from, to } = spanOf(row)
  return (row.day <= day || dayOf(from) <= day) && (to === null || day <= dayOf(to))
}

const startsBeforeEndOf = ({ from }: TimeSpan, { to }: TimeSpan): boolean =>
  to === null || wholeMinute(from) < wholeMinute(to)

/**
 * Those of a section's rows whose pilots were in it during a span. One pilot may leave in the minute in which another
 * arrives, and a cancelled row was never run. The caller leaves out the row that the span belongs to.
 */
export function rowsOverlapping(rows: readonly Row[], span: TimeSpan): Row[] {
  return rows.filter(
    (row) => !row.cancelled && startsBeforeEndOf(span, spanOf(row)) && startsBeforeEndOf(spanOf(row), span),
  )
}
