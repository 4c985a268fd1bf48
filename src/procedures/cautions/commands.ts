import { bounded } from '../../kernel/bounds'
import { notOpen } from '../../kernel/matters'
import { checkPnIfAny } from '../../kernel/private-numbers'
import { needed, refuse } from '../../kernel/refusal'
import type { Case, CommandOf, Rule, Rules, Timed } from '../../kernel/rule'
import { checkNotBefore } from '../../kernel/time-check'
import { inEnglish, phrase } from '../../messages/phrase'
import { isRunningLine } from '../../station/block-section'
import { keepsBook } from '../../station/setup'
import { findMessage, messageInForce } from './message'
import type { MessageParticulars } from './state'

const MOST_MESSAGES = 100

const receiveCautionMessage: Rule<
  Case<{ type: 'receiveCautionMessage'; message: MessageParticulars } & Timed>
> = {
  checks: {
    bookKept: ({ position }) =>
      keepsBook(position.setup, 'cautions') ? null : refuse(phrase('refusal.cautionsOff'), []),
    onALine: ({
      position,
      command: {
        message: { on },
      },
    }) => needed(on.length === 0 || !on.every((line) => isRunningLine(position.setup, line)), 'cautionLines'),
    inOneSection: ({ command }) =>
      new Set(command.message.on.map(({ blockSectionId }) => blockSectionId)).size > 1
        ? refuse(phrase('refusal.cautionInOneSection'), [], 'cautionLines')
        : null,
    senderNamed: ({ command }) => needed(command.message.imposedBy === '', 'imposedBy'),
    theirPn: ({ position, command: { message } }) => checkPnIfAny(position, message.pn, message.imposedBy),
  },
  facts: ({ command: { message, happenedAt } }) => [{ type: 'cautionMessageReceived', message, happenedAt }],
}

interface Cancel extends Timed {
  type: 'cancelCautionMessage'
  messageId: number
  orderedBy: string
  pn: string | null
}

const cancelCautionMessage: Rule<Case<Cancel>> = {
  checks: {
    inForce: ({ position, command }) => (findMessage(position, command.messageId) ? null : notOpen()),
    senderNamed: ({ command }) => needed(command.orderedBy === '', 'orderedBy'),
    theirPn: ({ position, command }) => checkPnIfAny(position, command.pn, command.orderedBy),
    inOrderOfTime: (subject) =>
      checkNotBefore(findMessage(subject.position, subject.command.messageId)?.since ?? 0, subject),
  },
  facts: ({ command: { messageId, orderedBy, pn, happenedAt } }) => [
    { type: 'cautionMessageCancelled', messageId, orderedBy, pn, happenedAt },
  ],
}

const rules = {
  receiveCautionMessage: bounded(receiveCautionMessage, {
    tooMany: 'refusal.tooMany.cautionMessages',
    limit: MOST_MESSAGES,
    isFull: ({ position }) => position.cautionMessages.length >= MOST_MESSAGES,
    danger: ({ position, command }) => ({ what: inEnglish(messageInForce(position.setup, command.message)) }),
  }),
  cancelCautionMessage,
}
export type CautionCommand = CommandOf<typeof rules>
export const CAUTION_RULES: Rules<CautionCommand> = rules
