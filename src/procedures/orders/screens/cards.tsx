import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { useStation } from '../../../app/shared/station'
import { t } from '../../../messages/phrase'
import { OrderRows } from './OrderRows'

export function OpenOrders(): ReactNode {
  const { signedIn } = useStation()
  return (
    <section className="card" aria-label={t('orders.title')}>
      <header className="spread">
        <h2>{t('orders.title')}</h2>
        <Link href="/orders" className="button">
          {t('orders.book')}
        </Link>
      </header>
      <OrderRows locked={!signedIn} />
    </section>
  )
}
