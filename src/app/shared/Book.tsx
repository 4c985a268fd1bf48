import { Printer } from 'lucide-react'
import type { ReactNode } from 'react'
import { useLocation } from 'wouter'
import {
  dateAndTimeOf,
  dayOf,
  isDay,
  wholeMinute,
  writeDay,
  type Day,
  type Instant,
} from '../../station/time'
import { useNow } from '../../ui/use-now'
import { t } from '../../ui/words'
import { DayPicker } from './DayPicker'
import { useStation } from './station'

/** Now, or the last entry of books that are no longer kept. */
export function useLatest(): Instant {
  const { readOnly, position } = useStation()
  const now = useNow()
  return readOnly ? wholeMinute(position.clock.lastAt ?? now) : now
}

/** The date in the address, or the latest. */
export function useDay(wanted: string | undefined): Day {
  const today = dayOf(useLatest())
  return wanted !== undefined && isDay(wanted) ? wanted : today
}

export function PrintedHead({ title, date }: { title: string; date: string }): ReactNode {
  const { practice, position } = useStation()
  const now = useNow()
  return (
    <header className="print-only">
      {practice && (
        <p>
          <strong>{t('mark.practice')}</strong>
        </p>
      )}
      <h1>{title}</h1>
      <p>{t('book.printed', { station: position.setup.name, date, time: dateAndTimeOf(now) })}</p>
    </header>
  )
}

interface Props {
  title: string
  day: Day
  pathTo: (day: Day) => string
  tools?: ReactNode
  children: ReactNode
}

/** One date of a book. The screen and the print are the same page. */
export function Book({ title, day, pathTo, tools, children }: Props): ReactNode {
  const [, navigate] = useLocation()
  const latest = useDay(undefined)
  return (
    <div className="card stack book-page">
      <header className="book-bar screen-only">
        <h1>{title}</h1>
        <div className="row">
          <DayPicker day={day} turnTo={(other) => navigate(pathTo(other), { replace: true })} />
          <button type="button" className="button" onClick={() => window.print()}>
            <Printer />
            {t('print')}
          </button>
        </div>
      </header>
      {tools && <div className="row screen-only">{tools}</div>}
      <PrintedHead title={title} date={writeDay(day)} />
      {children}
      {day < latest && <p className="date-closed red-ink">{t('book.closed', { date: writeDay(day) })}</p>}
    </div>
  )
}

/** A wide table scrolls sideways on a phone. */
export function Scrolls({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <p className="quiet scroll-hint">{t('book.scroll')}</p>
      <div className="scrolls" tabIndex={0}>
        {children}
      </div>
    </>
  )
}
