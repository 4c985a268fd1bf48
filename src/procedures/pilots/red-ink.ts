import type { Position } from '../../kernel/position'
import { lineOf, type PlaceId } from '../../station/lines'
import { wholeMinute, type Instant } from '../../station/time'

/** Whether the books show that communication with a place's line had failed at a time. Red ink goes by this. */
export function hadFailedAt(
  { setup, failures, pastFailures }: Position,
  place: PlaceId,
  time: Instant,
): boolean {
  const line = lineOf(setup, place)
  const at = wholeMinute(time)
  return (
    at >= wholeMinute(failures[line] ?? Infinity) ||
    pastFailures.some(
      ({ lineId, from, to }) => lineId === line && wholeMinute(from) <= at && at < wholeMinute(to),
    )
  )
}
