import type { Position } from '../../kernel/position'
import { phrase, type Phrase } from '../../messages/phrase'
import { isSameLine, type RunningLine } from '../../station/block-section'
import { kmPhrase } from '../../station/kilometre'
import type { StandingTrain } from './state'

/** With those that have asked to push back and are waiting. */
export function standingOn({ standingTrains, pushBacks }: Position, line: RunningLine): StandingTrain[] {
  const waiting = pushBacks.flatMap(({ id, phase, request }) => (phase === 'asked' ? { id, ...request } : []))
  return [...waiting, ...standingTrains].filter(({ on }) => isSameLine(on, line))
}

export const standingText = ({ train, km }: StandingTrain): Phrase =>
  phrase('pushBack.standing', { train, place: kmPhrase(km) })
