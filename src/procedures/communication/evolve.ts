import type { Entered, Evolve } from '../../kernel/effects'
import type { CommunicationFact } from './facts'
import { communicationMachine, phaseOfLine } from './machine'
import type { CommunicationState } from './state'

const FAILURES_KEPT = 20

function changed({ position, fact, happenedAt }: Entered<CommunicationFact>): CommunicationState {
  const { lineId } = fact
  const { [lineId]: since = happenedAt, ...others } = position.failures
  const failed = communicationMachine.after(phaseOfLine(position, lineId), null, fact) === 'failed'
  const { pastFailures } = position
  if (failed) return { failures: { ...others, [lineId]: since }, pastFailures }
  const ended = { lineId, from: since, to: happenedAt }
  return { failures: others, pastFailures: [ended, ...pastFailures].slice(0, FAILURES_KEPT) }
}

export const EVOLVE: Evolve<CommunicationFact> = {
  communicationFailed: changed,
  communicationRestored: changed,
}
