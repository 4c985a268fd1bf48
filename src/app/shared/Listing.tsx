import type { ReactNode } from 'react'
import { t } from '../../ui/words'
import { PrintedHead } from './Book'
import './book.css'

interface Props {
  title: string
  /** What it covers, for the head of the printed page. */
  date: string
  tools?: ReactNode
  children: ReactNode
}

/** A page of a book that is not kept by the date. The screen and the print are the same page. */
export function Listing({ title, date, tools, children }: Props): ReactNode {
  return (
    <div className="card stack book-page">
      <header className="book-bar screen-only">
        <h1>{title}</h1>
        <div className="row">
          {tools}
          <button type="button" className="button" onClick={() => window.print()}>
            {t('print')}
          </button>
        </div>
      </header>
      <PrintedHead title={title} date={date} />
      {children}
    </div>
  )
}
