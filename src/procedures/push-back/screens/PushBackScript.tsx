import type { ReactNode } from 'react'
import { say, t } from '../../../ui/words'
import type { PushBackOrder } from '../papers/order'
import { scriptOf } from '../script'

/** A permission by telephone. The PN comes last, because the crew may start on hearing it. */
export function PushBackScript({ paper }: { paper: PushBackOrder }): ReactNode {
  const { to, permission, speed, notReached, spots, orders, pn } = scriptOf(paper)
  return (
    <section className="card stack read-out script screen-only">
      <h2>{t('readOut.to', { whom: to })}</h2>
      <p>
        {say(permission)} <strong>{say(speed)}</strong>
      </p>
      {notReached.length > 0 && (
        <p className="notice-box">
          <strong>{t('paper.notWarned')}</strong> {notReached.map((party) => say(party)).join('; ')}.
        </p>
      )}
      {spots.map((spot, index) => (
        <p key={index} className="notice-box">
          <strong>{say(spot.head)}</strong> {say(spot.orders)}
        </p>
      ))}
      <ul>
        {orders.map((order, index) => (
          <li key={index}>{say(order)}</li>
        ))}
      </ul>
      <p className="spoken-pn">{say(pn)}</p>
    </section>
  )
}
