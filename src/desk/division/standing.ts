import type { Membership } from '../../journal/dexie/backup/membership'
import { MINUTE_MS, type Instant } from '../../station/time'

/** So many entries, for so long after the server last answered, are taken to be on their way. */
const ON_THE_WAY = { entries: 20, ms: 10 * MINUTE_MS }

export const waitingOf = ({ receipt }: Membership, entries: number): number =>
  Math.max(entries - (receipt?.last ?? 0), 0)

/** Whether a backup by hand would add nothing. It does not flicker while a new entry goes up. */
export function isCurrent(member: Membership, entries: number, now: Instant): boolean {
  const { receipt, heard, setback } = member
  if (!receipt || heard?.kind !== 'copied' || setback?.passing === false) return false
  const waiting = waitingOf(member, entries)
  return (
    waiting === 0 || (!setback && waiting <= ON_THE_WAY.entries && Math.abs(now - heard.at) < ON_THE_WAY.ms)
  )
}
