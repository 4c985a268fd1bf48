import { Suspense, useEffect, type ReactNode } from 'react'
import { Link, useLocation } from 'wouter'
import { t } from '../../messages/phrase'
import { timeOf } from '../../station/time'
import { useNow } from '../../ui/use-now'
import { Boundary } from './Boundary'
import { useStation } from './station'

export type Tab = 'board' | 'inspect' | 'trip' | 'register' | 'ledger' | 'diary' | 'more'

const UNDER_MORE = ['setup', 'rules', 'inspect', 'backup', 'verify', 'export']

interface Props {
  name: string
  /** The first is the home screen. */
  tabs: readonly Tab[]
  status?: ReactNode
  children: ReactNode
}

/** The top bar and the page, at the station and at a siding alike. */
export function Frame({ name, tabs, status, children }: Props): ReactNode {
  const { practice, desk, leave } = useStation()
  const [location, navigate] = useLocation()
  const now = useNow()
  useEffect(() => {
    window.scrollTo(0, 0)
  }, [location])
  const [, first = ''] = location.split('/')
  const current = tabs.find((tab) => tab === first) ?? (UNDER_MORE.includes(first) ? 'more' : tabs[0])

  return (
    <>
      <header className="top screen-only">
        {practice && (
          <p className="practice-strip">
            {t('practice.strip')}{' '}
            <button type="button" className="link" onClick={leave}>
              {t('practice.leave')}
            </button>
          </p>
        )}
        <div className="bar">
          <strong className="station-name">{name}</strong>
          <nav>
            {tabs.map((tab) => (
              <Link
                key={tab}
                href={tab === tabs[0] ? '/' : `/${tab}`}
                aria-current={tab === current ? 'page' : undefined}
              >
                {t(`tab.${tab}`)}
              </Link>
            ))}
          </nav>
          {status}
          <time className="clock">{timeOf(now)}</time>
        </div>
      </header>
      {practice && <p className="print-only watermark">{t('practice.watermark')}</p>}
      <main>
        <Boundary key={location} onLeave={() => navigate('/')} onRetry={() => desk.database.revive()}>
          <Suspense>{children}</Suspense>
        </Boundary>
      </main>
    </>
  )
}
