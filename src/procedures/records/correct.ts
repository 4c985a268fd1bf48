import { needed, refuse, type Refusal } from '../../kernel/refusal'
import { ANY_KEEPER, type Case, type Rule } from '../../kernel/rule'
import { checkNotInFuture } from '../../kernel/time-check'
import { phrase } from '../../messages/phrase'
import { wholeMinute, type Instant } from '../../station/time'
import { checkEngineNotOut } from '../pilots/public'
import type { Correction } from './facts'

type Times = Partial<Record<'leftAt' | 'arrivedAt', Instant>>

interface CorrectEntry {
  type: 'correctEntry'
  correction: Correction
  /** The row's times as they stand, which a corrected time must still fit. */
  times?: Times
}

type Correcting = Case<CorrectEntry>

const refuseValue = (refusal: Refusal | null): Refusal | null =>
  refusal && { ...refusal, field: 'correctValue' }

function differs({ command: { correction } }: Correcting): Refusal | null {
  return refuseValue(
    correction.value === correction.was ? refuse(phrase('refusal.nothingToCorrect'), ['Precaution.7']) : null,
  )
}

function timesInOrder({ command: { correction, times } }: Correcting): Refusal | null {
  const { leftAt, arrivedAt }: Times = Object.assign({ ...times }, { [correction.cell]: correction.value })
  const backwards =
    leftAt !== undefined && arrivedAt !== undefined && wholeMinute(arrivedAt) < wholeMinute(leftAt)
  return refuseValue(
    backwards && typeof correction.value === 'number'
      ? refuse(phrase('refusal.arrivedBeforeLeaving'), ['Precaution.9'])
      : null,
  )
}

function engineNotOutTwice({ position, command: { correction } }: Correcting): Refusal | null {
  const pilot = correction.cell === 'engine' && position.pilots.find(({ id }) => id === correction.pilotId)
  return pilot
    ? refuseValue(checkEngineNotOut(position, { id: pilot.id, engine: String(correction.value) }))
    : null
}

export const correctEntry: Rule<Correcting> = {
  keepers: ANY_KEEPER,
  checks: {
    differs,
    byNow: ({
      moment,
      command: {
        correction: { value },
      },
    }) => (typeof value === 'number' ? checkNotInFuture(moment, value, 'correctValue') : null),
    timesInOrder,
    engineNotOutTwice,
    explained: ({ command }) => needed(command.correction.reason === '', 'reason', 'Precaution.7'),
  },
  facts: ({ command }) => [{ type: 'entryCorrected', ...command.correction }],
}
