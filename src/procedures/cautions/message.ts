import type { Position } from '../../kernel/position'
import { phrase, type Phrase } from '../../messages/phrase'
import { runningLinePhrase } from '../../station/block-section'
import type { Setup } from '../../station/setup'
import type { CautionMessage, MessageParticulars } from './state'

export const findMessage = ({ cautionMessages }: Position, id: number): CautionMessage | undefined =>
  cautionMessages.find((message) => message.id === id)

export const linesOf = (setup: Setup, { on }: MessageParticulars): Phrase =>
  on
    .map((line) => runningLinePhrase(setup, line))
    .reduce((before, after) => phrase('cautions.and', { before, after }))

export function messageText(setup: Setup, message: MessageParticulars): Phrase {
  const { km, speedKmph, reason } = message
  return phrase('cautions.onLines', {
    lines: linesOf(setup, message),
    caution:
      speedKmph === null
        ? phrase('cautions.noSpeed', { km, reason })
        : phrase('caution.line', { km, speedKmph, reason }),
  })
}

export const messageInForce = (setup: Setup, message: MessageParticulars): Phrase =>
  phrase('declare.cautionMessage', { caution: messageText(setup, message), name: message.imposedBy })
