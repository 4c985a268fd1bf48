import { useLiveQuery } from 'dexie-react-hooks'
import { useEffect, useEffectEvent, type ReactNode } from 'react'
import { Link, Redirect } from 'wouter'
import { requireWhole } from '../../journal/dexie/ready'
import { isDay, writeDay } from '../../station/time'
import { t } from '../../ui/words'
import { PrintedHead, useDay } from '../shared/Book'
import { Progress, useJob } from '../shared/job'
import { useStation } from '../shared/station'
import { BOOKS, isPrintable, pagesOf, type BookPage, type Extract } from './book-pages'

function Pages({ extract }: { extract: Extract }): ReactNode {
  const { desk, position } = useStation()
  const today = useDay(undefined)
  const work = useJob<BookPage[]>()
  const read = useEffectEvent(() =>
    work.run(async (job) => {
      const pages: BookPage[] = []
      for await (const page of pagesOf(desk.database, position, extract, job, today)) pages.push(page)
      return pages
    }),
  )
  useEffect(() => read(), [])
  const { book, from, to } = extract
  const [title, date] = [t(`${book}.title`), t('export.range', { from: writeDay(from), to: writeDay(to) })]
  return (
    <div className="card stack book-page">
      <header className="book-bar screen-only">
        <h1>
          {title} <span className="quiet">{date}</span>
        </h1>
        <div className="row">
          <Link href="/export" className="button" replace>
            {t('back')}
          </Link>
          {work.result?.[0] && (
            <button type="button" className="button main" onClick={() => window.print()}>
              {t('print')}
            </button>
          )}
        </div>
      </header>
      <PrintedHead title={title} date={date} />
      <Progress of={work} label={t('export.working')} />
      {work.result?.length === 0 && <p>{t('export.empty')}</p>}
      {work.result?.map((page) => (
        <section key={page.part + page.day}>
          <h2 className="screen-only">
            {book === 'register' && `${page.title} · `}
            {writeDay(page.day)}
          </h2>
          <div className="scrolls" tabIndex={0}>
            {page.table}
          </div>
        </section>
      ))}
    </div>
  )
}

export function PrintRange({ from, to, ...wanted }: Record<keyof Extract, string>): ReactNode {
  const { database } = useStation().desk
  // Asked here, so that the print waits for the books and then starts by itself.
  const ready = useLiveQuery(() => requireWhole(database).then(() => true), [database])
  const book = BOOKS.find((one) => one === wanted.book)
  const extract = book && isDay(from) && isDay(to) && from <= to && { book, from, to }
  return extract && isPrintable(extract) ? (
    ready && <Pages extract={extract} />
  ) : (
    <Redirect to="/export" replace />
  )
}
