import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { dateAndTimeOf, dayOf, timeOf, type Instant } from '../../station/time'
import { useNow } from '../../ui/use-now'
import { t } from '../../ui/words'
import { useStation } from './station'
import './inspect.css'

const VIEWS = ['search', 'flags', 'board', 'chart', 'trips', 'pack'] as const

interface Props {
  view: (typeof VIEWS)[number]
  /** What it shows, if the view's name does not say enough. */
  title?: string
  tools?: ReactNode
  /** For a view that only leads to others. */
  unprinted?: boolean
  children: ReactNode
}

export function InspectPage({
  view,
  title = t(`inspect.${view}`),
  tools,
  unprinted,
  children,
}: Props): ReactNode {
  const { position, readOnly } = useStation()
  const now = useNow()
  const views = position.device ? VIEWS.slice(0, 2) : VIEWS
  return (
    <div className="card stack book-page inspect">
      <nav className="row views screen-only" aria-label={t('inspect.title')}>
        {views.map((one) => (
          <Link
            key={one}
            href={one === 'search' ? '/inspect' : `/inspect/${one}`}
            replace
            className={one === view ? 'button main' : 'button'}
            aria-current={one === view ? 'page' : undefined}
          >
            {t(`inspect.${one}`)}
          </Link>
        ))}
        {!readOnly && !position.device && (
          <Link href="/inspect/remark" className="button">
            {t('inspect.remark')}
          </Link>
        )}
      </nav>
      <header className="book-bar">
        <h1>{title}</h1>
        <div className="row screen-only">
          {tools}
          {!unprinted && (
            <button type="button" className="button" onClick={() => window.print()}>
              {t('print')}
            </button>
          )}
        </div>
      </header>
      <p className="print-only">
        {t('inspect.printed', { station: position.setup.name, time: dateAndTimeOf(now) })}
      </p>
      {children}
    </div>
  )
}

export const boardPath = (at: Instant): string => `/inspect/board/${dayOf(at)}/${timeOf(at).replace(':', '')}`
