import { bounded } from '../../kernel/bounds'
import type { Position } from '../../kernel/position'
import type { Rule } from '../../kernel/rule'
import { english } from '../../messages/phrase'
import { runningLineName, type RunningLine } from '../../station/block-section'
import { atKm } from '../../station/kilometre'
import { reportsOn, type TrackCase } from './report'

/** On one line, with their places. */
export const MOST_REPORTS = 20

// A caution order carries every report on its line, so their number is bounded. A report with no place closes the line,
// and there is always room for one of those.

export function hasNoRoomForReport(position: Position, on: RunningLine): boolean {
  const reports = reportsOn(position, on)
  return reports.length >= MOST_REPORTS && reports.some(({ km }) => km === null)
}

/** For a step that may give a report its place. */
export function placing<Command extends { km: string | null }>(
  rule: Rule<TrackCase<Command>>,
): Rule<TrackCase<Command>> {
  return bounded(rule, {
    tooMany: 'refusal.tooMany.trackReports',
    limit: MOST_REPORTS,
    isFull: ({ position, report, command }) =>
      report.km === null &&
      Boolean(command.km) &&
      reportsOn(position, report.on).filter(({ km }) => km !== null).length >= MOST_REPORTS,
    danger: ({ position, report, command }) => reportedOn(position, report.on, command.km),
  })
}

export const reportedOn = ({ setup }: Position, on: RunningLine, km: string | null): { what: string } => ({
  what: english('limit.track', { line: runningLineName(setup, on), place: atKm(km) }),
})
