import { useLiveQuery } from 'dexie-react-hooks'
import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { useDay } from '../../../app/shared/Book'
import { Listing } from '../../../app/shared/Listing'
import { PutRightLink } from '../../../app/shared/PutRightLink'
import { RowActions } from '../../../app/shared/RowActions'
import { SheetButton } from '../../../app/shared/SheetButton'
import { useStation } from '../../../app/shared/station'
import { Writable } from '../../../app/shared/Writable'
import { readOfKind } from '../../../journal/dexie/matters'
import { plainLine, type DiaryLine } from '../../../kernel/books/diary-line'
import { DiaryTable } from '../../../print/DiaryTable'
import { keepsBook } from '../../../station/setup'
import { dateAndTimeOf, writeDay } from '../../../station/time'
import { say, t } from '../../../ui/words'
import { orderName } from '../order'
import { OrderRows } from './OrderRows'

const LINES_AT_A_TIME = 50

const actionsFor = ({ entry, struck }: DiaryLine): ReactNode =>
  !struck && (
    <RowActions entry={entry} hasPapers={false}>
      <PutRightLink entry={entry} />
    </RowActions>
  )

export function OrderBook(): ReactNode {
  const { desk, position } = useStation()
  const today = useDay(undefined)
  const [most, setMost] = useState(LINES_AT_A_TIME)
  const page = useLiveQuery(() => readOfKind(desk.database, 'order', most), [desk, most])
  const lines = page?.lines ?? []
  const heading = page?.more ? t('orders.latest', { count: lines.length }) : t('orders.all')
  const heads = [t('field.time'), t('diary.head.entry'), t('diary.head.by')]
  const tables = [
    {
      title: t('orders.open'),
      heads: heads.slice(0, 2),
      rows: position.orders.map((order) => [
        dateAndTimeOf(order.since),
        `${say(orderName(order))}: ${order.text}`,
      ]),
    },
    { title: heading, heads, rows: lines.map((line) => plainLine(line, say)) },
  ]
  const tools = (
    <>
      {keepsBook(position.setup, 'orders') && (
        <Writable>
          <Link href="/orders/new" className="button main">
            {t('orders.add')}
          </Link>
        </Writable>
      )}
      <SheetButton
        name={`orders-${today}`}
        title={t('orders.title')}
        widths={[30, 100, 22]}
        tables={tables}
      />
    </>
  )
  return (
    <Listing title={t('orders.title')} date={writeDay(today)} tools={tools}>
      <h2>{t('orders.open')}</h2>
      <OrderRows />
      {page && lines.length > 0 && (
        <>
          <h2>{heading}</h2>
          <div className="order-book">
            <DiaryTable {...page} dated actionsFor={actionsFor} />
          </div>
        </>
      )}
      {page?.more && (
        <button type="button" className="button screen-only" onClick={() => setMost(most * 2)}>
          {t('inspect.earlier')}
        </button>
      )}
    </Listing>
  )
}
