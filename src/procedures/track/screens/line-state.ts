import type { Position } from '../../../kernel/position'
import type { RunningLine } from '../../../station/block-section'
import { everyone } from '../..'
import { barOn } from '../bars'
import { reportsOn } from '../report'

/** Null when nothing is recorded against a line. That is never Line Clear, which the tablet knows nothing of. */
export function stateOfRunningLine(
  position: Position,
  on: RunningLine,
): 'lineClosed' | 'cautionOnly' | 'restricted' | null {
  const reports = reportsOn(position, on)
  const closed = everyone.onLine(position, on).bars.length > 0
  if (closed || reports.some((report) => barOn(position.setup, report))) return 'lineClosed'
  if (reports.some(({ phase }) => phase !== 'restricted')) return 'cautionOnly'
  return reports.length > 0 ? 'restricted' : null
}
