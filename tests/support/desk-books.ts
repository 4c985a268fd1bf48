import type { Command, OfType } from '../../src/kernel/registry'
import type { MessageParticulars } from '../../src/procedures/cautions/state'
import type { OrderParticulars } from '../../src/procedures/orders/state'
import type { RunningLine } from '../../src/station/block-section'
import { freshPn } from './commands'

export const passPn = (changes: Partial<OfType<Command, 'passPn'>> = {}): Command => ({
  type: 'passPn',
  purpose: 'line-clear',
  party: 'Samplegarh',
  train: '12727',
  remark: '',
  way: 'both',
  pn: freshPn(),
  theirPn: freshPn(),
  ...changes,
})

export const order = (changes: Partial<OrderParticulars> = {}): OfType<Command, 'openOrder'> => ({
  type: 'openOrder',
  order: { kind: 'control', from: 'Control', number: '17', text: 'Hold the empties', pn: null, ...changes },
})

export const closeOrder = (orderId: number): OfType<Command, 'closeOrder'> => ({
  type: 'closeOrder',
  orderId,
  remark: 'Done',
})

export const caution = (on: RunningLine[], changes: Partial<MessageParticulars> = {}): Command => ({
  type: 'receiveCautionMessage',
  message: {
    on,
    km: '245/2',
    speedKmph: 30,
    reason: 'Deep screening',
    imposedBy: 'P. Way',
    number: '9',
    pn: freshPn(),
    ...changes,
  },
})

export const cancelCaution = (messageId: number): OfType<Command, 'cancelCautionMessage'> => ({
  type: 'cancelCautionMessage',
  messageId,
  orderedBy: 'P. Way',
  pn: freshPn(),
})
