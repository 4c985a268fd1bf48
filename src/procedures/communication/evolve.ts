import type { Entered, Evolve } from '../../kernel/effects'
import type { CommunicationFact } from './facts'
import { communicationMachine, phaseOfLine } from './machine'
import type { CommunicationState } from './state'

function changed({ position, fact, happenedAt }: Entered<CommunicationFact>): CommunicationState {
  const { lineId } = fact
  const { [lineId]: since = happenedAt, ...others } = position.failures
  const failed = communicationMachine.after(phaseOfLine(position, lineId), null, fact) === 'failed'
  return { failures: failed ? { ...others, [lineId]: since } : others }
}

export const EVOLVE: Evolve<CommunicationFact> = {
  communicationFailed: changed,
  communicationRestored: changed,
}
