import { bounded } from '../../kernel/bounds'
import type { Position } from '../../kernel/position'
import type { Rule } from '../../kernel/rule'
import { t } from '../../messages/phrase'
import { runningLineName, type RunningLine } from '../../station/block-section'
import { atKm } from '../../station/kilometre'
import { LIMITS } from '../../station/limits'
import type { TrackCase } from './commands'
import { reportsOn } from './report'

// A caution order carries every report on its line, so their number is bounded. A report with no place closes the line,
// and there is always room for one of those.

export function hasNoRoomForReport(position: Position, on: RunningLine): boolean {
  const reports = reportsOn(position, on)
  return reports.length >= LIMITS.trackReports && reports.some(({ km }) => km === null)
}

/** For a step that may give a report its place. */
export function placing<Command extends { km: string | null }>(
  rule: Rule<TrackCase<Command>>,
): Rule<TrackCase<Command>> {
  return bounded(rule, {
    list: 'trackReports',
    isFull: ({ position, report, command }) =>
      report.km === null &&
      Boolean(command.km) &&
      reportsOn(position, report.on).filter(({ km }) => km !== null).length >= LIMITS.trackReports,
    danger: ({ position, report, command }) => reportedOn(position, report.on, command.km),
  })
}

export const reportedOn = ({ setup }: Position, on: RunningLine, km: string | null): { what: string } => ({
  what: t('limit.track', { line: runningLineName(setup, on), place: atKm(km) }),
})
