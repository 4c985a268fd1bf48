import type { ReactNode } from 'react'
import { Link, Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { useStation } from '../../../app/shared/station'
import { t } from '../../../messages/phrase'
import { keepsBook } from '../../../station/setup'
import { OrderBook } from './OrderBook'
import { CloseOrder, OpenOrder } from './OrderForms'

function BookLink(): ReactNode {
  const { device, setup, orders } = useStation().position
  return (
    !device &&
    (keepsBook(setup, 'orders') || orders.length > 0) && (
      <Link href="/orders" className="button listed">
        {t('orders.title')}
      </Link>
    )
  )
}

export const screens: Screens = {
  entryRoutes: (
    <>
      <Route path="/orders/new" component={OpenOrder} />
      <Route path="/orders/close/:id">{({ id }) => <CloseOrder orderId={Number(id)} />}</Route>
    </>
  ),
  readingRoutes: (guard) => <Route path="/orders">{guard(<OrderBook />)}</Route>,
  slots: { moreBooks: BookLink, otherExports: BookLink },
  drafts: { kept: ['orderFrom', 'orderKind', 'orderNumber', 'orderText'] },
}
