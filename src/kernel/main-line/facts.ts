import * as z from 'zod/mini'
import { partyFactSchema, type PartyFact } from '../../procedures/parties/facts'
import { pushBackFactSchema, type PushBackFact } from '../../procedures/push-back/facts'
import { signalFactSchema, type SignalFact } from '../../procedures/signals/facts'
import { speedFactSchema, type SpeedFact } from '../../procedures/speeds/facts'
import { trackFactSchema, type TrackFact } from '../../procedures/track/facts'
import { anyFact } from '../any-fact'
import type { Fact } from '../facts'

export type MainLineFact = PartyFact | PushBackFact | SignalFact | TrackFact | SpeedFact

export const mainLineFactSchema: z.ZodMiniType<MainLineFact> = anyFact(
  partyFactSchema,
  pushBackFactSchema,
  signalFactSchema,
  trackFactSchema,
  speedFactSchema,
)

/** A fact's type starts with the name of its procedure. */
function startingWith<Prefix extends string>(
  prefix: Prefix,
): (fact: Fact) => fact is Extract<Fact, { type: `${Prefix}${string}` }> {
  return (fact): fact is Extract<Fact, { type: `${Prefix}${string}` }> => fact.type.startsWith(prefix)
}

export const isPartyFact: (fact: Fact) => fact is PartyFact = startingWith('party')
export const isPushBackFact: (fact: Fact) => fact is PushBackFact = startingWith('pushBack')
export const isSignalFact: (fact: Fact) => fact is SignalFact = startingWith('signal')
export const isTrackFact: (fact: Fact) => fact is TrackFact = startingWith('track')

export function isMainLineFact(fact: Fact): fact is MainLineFact {
  return (
    isPartyFact(fact) ||
    isPushBackFact(fact) ||
    isSignalFact(fact) ||
    isTrackFact(fact) ||
    fact.type === 'speedCautionIssued'
  )
}
