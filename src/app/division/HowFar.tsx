import type { ReactNode } from 'react'
import { waitingOf } from '../../desk/division/standing'
import type { Membership } from '../../journal/dexie/backup/membership'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import { dayOf, timeSeenFrom } from '../../station/time'
import { useNow } from '../../ui/use-now'
import { say } from '../../ui/words'
import { useStation } from '../shared/station'

function ofTheRest(member: Membership, entries: number): Phrase {
  const { heard, setback, cursor } = member
  const count = waitingOf(member, entries)
  if (count === 0) return phrase('division.noneWait')
  if (heard?.kind === 'apart') return phrase('division.keptApart', { count })
  if (heard?.kind === 'joining' && cursor?.last === entries) return phrase('division.receiptToCome')
  return phrase(setback?.passing ? 'division.wait.unanswered' : 'division.wait', { count })
}

/** By the server's signed receipt, and by nothing else. */
export function HowFar({ member }: { member: Membership }): ReactNode {
  const { entries } = useStation().position
  const today = dayOf(useNow())
  const { receipt, heard } = member
  // The tablet's own time, where it has one, so that it reads with the clock above it.
  const at = heard?.kind === 'copied' ? heard.at : receipt?.at
  return say(
    sentences(
      receipt
        ? phrase('division.copied', { entry: receipt.last, time: timeSeenFrom(today, at ?? receipt.at) })
        : phrase('division.notCopied'),
      ofTheRest(member, entries),
    ),
  )
}
