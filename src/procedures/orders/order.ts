import type { Position } from '../../kernel/position'
import { phrase, type Phrase } from '../../messages/phrase'
import { dateAndTimeOf } from '../../station/time'
import type { Order, OrderParticulars } from './state'

export const findOrder = ({ orders }: Position, id: number): Order | undefined =>
  orders.find((order) => order.id === id)

/** Without its text, which a locked tablet hides. */
export function orderName({ kind, from, number }: OrderParticulars): Phrase {
  if (kind === 'note') return phrase('order.name.note', { from })
  return number === '' ? phrase('order.name', { from }) : phrase('order.name.numbered', { from, number })
}

export const orderInFull = (order: Order): Phrase =>
  phrase('declare.order', { order: orderName(order), time: dateAndTimeOf(order.since), text: order.text })
