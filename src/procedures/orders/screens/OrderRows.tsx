import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { useStation } from '../../../app/shared/station'
import { Writable } from '../../../app/shared/Writable'
import { dayOf, timeSeenFrom } from '../../../station/time'
import { useNow } from '../../../ui/use-now'
import { say, t } from '../../../ui/words'
import { orderName } from '../order'
import './orders.css'

export function OrderRows(): ReactNode {
  const { orders } = useStation().position
  const today = dayOf(useNow())
  return (
    <ul className="plain-list listing open-orders">
      {orders.map((order) => (
        <li key={order.id}>
          <div>
            <strong>{say(orderName(order))}</strong>{' '}
            <span className="quiet">{timeSeenFrom(today, order.since)}</span>
            <p>{order.text}</p>
          </div>
          <Writable>
            <Link
              href={`/orders/close/${order.id}`}
              className="button screen-only"
              aria-label={t('orders.close.named', { order: orderName(order) })}
            >
              {t('orders.close')}
            </Link>
          </Writable>
        </li>
      ))}
      {orders.length === 0 && <li className="quiet">{t('orders.none')}</li>}
    </ul>
  )
}
