import { ClipboardList } from 'lucide-react'
import type { ReactNode } from 'react'
import { Route } from 'wouter'
import { BookLink } from '../../../app/shared/BookLink'
import type { Screens } from '../../../app/shared/screens'
import { useStation } from '../../../app/shared/station'
import { t } from '../../../ui/words'
import { OrderBook } from './OrderBook'
import { CloseOrder, OpenOrder } from './OrderForms'

function ToTheBook(): ReactNode {
  return (
    <BookLink book="orders" open={useStation().position.orders} href="/orders" Icon={ClipboardList}>
      {t('orders.title')}
    </BookLink>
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
  slots: { moreBooks: ToTheBook, otherExports: ToTheBook },
  drafts: { kept: ['orderFrom', 'orderKind', 'orderNumber', 'orderText'] },
}
