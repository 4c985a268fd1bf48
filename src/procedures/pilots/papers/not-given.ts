import { phrase, type Phrase } from '../../../messages/phrase'
import type { Stage } from './paper'

const TOLD = ['crossings', 'cautions', 'kilometres', 'pushing', 'ownEngines'] as const

/** What the crew is told in place of each detail that the set-up did not have. */
export const warningsOf = ({ notGiven = [] }: Stage): Phrase[] =>
  TOLD.filter((detail) => notGiven.includes(detail)).map((detail) => phrase(`paper.notGiven.${detail}`))
