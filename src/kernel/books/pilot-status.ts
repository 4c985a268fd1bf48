import { phrase, type Phrase } from '../../messages/phrase'
import type { PilotStatement } from '../../procedures/pilots/pilot-statement'
import { timeSeenFrom, type Day } from '../../station/time'

/** Where a pilot is, in the words that both the board and the declaration use. */
export function statusOf(
  { phase, stabled, withoutAuthority, from, to, since, serial }: PilotStatement,
  today: Day,
): Phrase {
  const time = timeSeenFrom(today, since)
  if (stabled && phase === 'standing') return phrase('status.stabled', { from })
  if (phase === 'authorised' && serial) return phrase('status.holdsAuthority', { serial, to, time })
  if (withoutAuthority && phase === 'running') return phrase('status.withoutAuthority', { from, to, time })
  return phrase(`status.${phase}`, { from, to, time })
}
