import { applyToParties } from '../../procedures/parties/commands'
import { applyToPushBacks } from '../../procedures/push-back/evolve'
import { applyToSignals } from '../../procedures/signals/machine'
import { applyToTrack } from '../../procedures/track/evolve'
import type { Recorded } from '../facts'
import type { Position } from '../position'
import { isPartyFact, isPushBackFact, isSignalFact, isTrackFact, type MainLineFact } from './facts'

export function applyToMainLine(position: Position, entry: Recorded<MainLineFact>): Position {
  const { fact } = entry
  if (isPartyFact(fact)) return applyToParties(position, { ...entry, fact })
  if (isPushBackFact(fact)) return applyToPushBacks(position, { ...entry, fact })
  if (isSignalFact(fact)) return applyToSignals(position, { ...entry, fact })
  if (isTrackFact(fact)) return applyToTrack(position, { ...entry, fact })
  return position
}
