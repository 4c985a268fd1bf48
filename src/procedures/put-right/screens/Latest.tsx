import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link, Redirect } from 'wouter'
import { PutRightLink } from '../../../app/shared/PutRightLink'
import { useStation } from '../../../app/shared/station'
import { readLatest, readRows } from '../../../journal/dexie/pages'
import { addressOf } from '../../../kernel/books/rows'
import { DiaryText } from '../../../print/DiaryText'
import { dayOf, timeSeenFrom } from '../../../station/time'
import { useNow } from '../../../ui/use-now'

import { t } from '../../../ui/words'
import './put-right.css'

const LINES_SHOWN = 30

/** The way in for whoever does not have the wrong line in front of them. */
export function Latest(): ReactNode {
  const { database } = useStation().desk
  const today = dayOf(useNow())
  const page = useLiveQuery(() => readLatest(database, 1, LINES_SHOWN), [database])
  const lines = page?.lines.filter(({ step, struck }) => step && !struck)
  return (
    <section className="card stack narrow">
      <header className="spread">
        <h1>{t('putRight.which')}</h1>
        <Link href="/" className="button" replace>
          {t('back')}
        </Link>
      </header>
      <ol className="plain-list history">
        {lines?.map((line) => (
          <li key={line.entry}>
            <strong>{timeSeenFrom(today, line.at)}</strong>
            <p>
              <DiaryText line={line} later={page?.later ?? []} />
            </p>
            <PutRightLink entry={line.entry} />
          </li>
        ))}
      </ol>
      <p className="quiet">{t(lines?.length === 0 ? 'putRight.nothing' : 'putRight.older')}</p>
    </section>
  )
}

/** A row of the register leads to its trip. */
export function OfRow({ rowId }: { rowId: string }): ReactNode {
  const { database } = useStation().desk
  const { sectionId, day } = addressOf(rowId)
  const rows = useLiveQuery(() => readRows(database, sectionId, [day]), [database, sectionId, day])
  return rows && <Redirect to={`/put-right/${rows.find(({ id }) => id === rowId)?.entry ?? ''}`} replace />
}
