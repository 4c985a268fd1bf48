import { phrase, type Phrase } from '../../messages/phrase'
import { minutesBetween } from '../../station/time'
import type { Damage } from '../position'
import type { ReceivedPn } from '../private-numbers'
import type { Recorded } from '../registry'

export const isLate = ({ happenedAt, recordedAt }: Recorded): boolean =>
  minutesBetween(happenedAt, recordedAt) > 1

/** A user's own words, as one more sentence. */
export const quoted = (text: string): Phrase | null => (text === '' ? null : phrase('quoted', { text }))

export const pnWords = (given: string | null, received: ReceivedPn | null): (Phrase | null | '')[] => [
  given && phrase('did.pnGiven', { pn: given }),
  received && phrase('did.pnFrom', { pn: received.pn, name: received.from }),
]

/** For a PN that need not come with a message. */
export const pnIfAny = (pn: string | null | undefined, from: string): ReceivedPn | null =>
  pn ? { pn, from } : null

export const damageText = ({ kind, entry }: Damage): Phrase => phrase(`damage.${kind}`, { entry })
