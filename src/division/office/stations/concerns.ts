import { DAY_MS, type Instant } from '../../../station/time'
import { counted, entriesText } from '../page/words'
import type { Standing } from './standing'

export interface Concern {
  text: string
  /** It is about the copy itself, and so casts doubt on all the rest. */
  isGrave: boolean
  /** Each outweighs all those after it together. */
  weight: number
}

export const isPast = (limit: Instant | null, { asAt }: Standing): limit is Instant =>
  limit !== null && asAt !== null && asAt > limit

/** Why a station needs attention, the most pressing first. */
export function concernsOf(standing: Standing, now: Instant): Concern[] {
  const { twoTablets, stuckAt, waiting, heardAt, glance, unseen } = standing
  const { pilots = [], rakes = [], unsecured = [], failures = [], unknown = 0 } = glance ?? {}
  const overdue = pilots.filter(({ overdueAfter }) => isPast(overdueAfter, standing)).length
  const over = rakes.filter(({ freeUntil }) => isPast(freeUntil, standing)).length
  const all: [applies: boolean, text: () => string, isGrave?: boolean][] = [
    [twoTablets, () => 'Two tablets', true],
    [stuckAt !== null, () => `Cannot read entry ${stuckAt ?? 0}: update the server`, true],
    [unsecured.length > 0, () => `Not secured: ${counted(unsecured.length, 'case')}`],
    [overdue > 0, () => `${counted(overdue, 'pilot')} overdue`],
    [failures.length > 0, () => counted(failures.length, 'open failure')],
    [waiting > 0, () => `${entriesText(waiting)} still waiting`, true],
    [heardAt === null, () => 'Never heard', true],
    [unseen > 0, () => counted(unseen, 'new irregularity', 'new irregularities')],
    [over > 0, () => `${counted(over, 'rake')} over free time`],
    [unknown > 0, () => `${counted(unknown, 'section')} unconfirmed`],
    [glance?.retired === true, () => 'Tablet retired'],
    [heardAt !== null && now - heardAt > DAY_MS, () => 'Not heard for over a day'],
  ]
  return all.flatMap(([applies, text, isGrave = false], index) =>
    applies ? { text: text(), isGrave, weight: 2 ** -index } : [],
  )
}
