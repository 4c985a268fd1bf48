import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { readLedger } from '../../journal/dexie/pages'
import type { LedgerLine } from '../../kernel/books/ledger'
import { LedgerTable } from '../../print/LedgerTable'
import { t } from '../../ui/words'
import { Book, Scrolls, useDay } from '../shared/Book'
import { PutRightLink } from '../shared/PutRightLink'
import { RowActions } from '../shared/RowActions'
import { useStation } from '../shared/station'
import { Writable } from '../shared/Writable'

const actionsFor = ({ entry, struck }: LedgerLine): ReactNode =>
  !struck && (
    <RowActions entry={entry} hasPapers={false}>
      <PutRightLink entry={entry} />
    </RowActions>
  )

export function Ledger({ day: wanted }: { day?: string }): ReactNode {
  const { desk, position } = useStation()
  const day = useDay(wanted)
  const page = useLiveQuery(() => readLedger(desk.database, day), [desk, day])
  const { sheet } = position.pns
  const forSheets =
    position.setup.pnSource === 'tablet' ? (
      <p>{t('did.setup.pnSource.tablet')}</p>
    ) : (
      <Writable>
        <Link href="/ledger/sheet" className="button">
          {t('sheet.title')}
        </Link>
        <Link href="/ledger/cancel" className="button">
          {t('cancelPn.title')}
        </Link>
        <p>{sheet === null ? t('sheet.none') : t('sheet.inUse', { sheet })}</p>
      </Writable>
    )
  const tools = (
    <>
      {!position.device && (
        <Writable>
          <Link href="/ledger/pn" className="button main">
            {t('pnPassed.title')}
          </Link>
        </Writable>
      )}
      {position.setup.pnSource === 'sheet' && (
        <Link href="/ledger/use" className="button">
          {t('sheetUse.link')}
        </Link>
      )}
      {forSheets}
    </>
  )
  return (
    <Book title={t('ledger.title')} day={day} pathTo={(other) => `/ledger/on/${other}`} tools={tools}>
      <Scrolls>
        {page && <LedgerTable {...page} atSiding={position.device !== null} actionsFor={actionsFor} />}
      </Scrolls>
    </Book>
  )
}
