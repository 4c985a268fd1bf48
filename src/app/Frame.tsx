import type { ReactNode } from 'react'
import { Link, useLocation } from 'wouter'
import { ON_BOARD } from '../procedures/screens'
import { dateAndTimeOf, timeOf } from '../station/time'
import { classes } from '../ui/classes'
import { useNow } from '../ui/use-now'
import { useTopOn } from '../ui/use-top'
import { useWakeLock } from '../ui/use-wake-lock'
import { t } from '../ui/words'
import { Display } from './Display'
import { OFFICE } from './open'
import { Boundary } from './shared/Boundary'
import { useStation } from './shared/station'
import { Tabs, type Tab } from './Tabs'

/** Turning to another date or minute keeps the controls, and so the focus. Any other move starts its screen afresh. */
const TURNED_IN_PLACE = ['register', 'ledger', 'diary', 'inspect']

interface Props {
  name: string
  /** The first is the home screen. */
  tabs: readonly Tab[]
  status?: ReactNode
  /** Whether the home screen is laid out to the height of the window. */
  fills?: boolean
  children: ReactNode
}

/** Says, on every screen, that these are not live books. */
function Strip(): ReactNode {
  const { kind, practice, notWhole, copiedAt, readOnly, leave } = useStation()
  const isCopy = copiedAt !== null
  const way = readOnly === 'inspection' ? !isCopy && 'inspect.close' : practice && 'practice.leave'
  return (
    (practice || readOnly) && (
      <p className={classes('top-strip', practice && 'practice')}>
        {[
          readOnly && t('readOnly'),
          isCopy && t('inspect.copyAsOf', { time: dateAndTimeOf(copiedAt) }),
          notWhole && t('mark.notWhole'),
          practice && t('practice.strip'),
        ]
          .filter(Boolean)
          .join(' · ')}{' '}
        {kind === 'practice' && !readOnly && (
          <Link href="/exercises" className="link">
            {t('exercises.title')}
          </Link>
        )}
        {isCopy && (
          <a href={OFFICE} className="link">
            {t('inspect.toOffice')}
          </a>
        )}
        {way && (
          <button type="button" className="link" onClick={leave}>
            {t(way)}
          </button>
        )}
      </p>
    )
  )
}

/** The top bar and the page, at the station and at a siding alike. */
export function Frame({ name, tabs, status, fills, children }: Props): ReactNode {
  const { practice, notWhole, desk, position, readOnly } = useStation()
  const [location, navigate] = useLocation()
  const now = useNow()
  useTopOn(location)
  useWakeLock(!readOnly && ON_BOARD.some(({ isBusy }) => isBusy?.(position)))
  const [, first = ''] = location.split('/')

  return (
    <>
      <header className="top screen-only">
        <Strip />
        <div className="bar">
          <strong className="station-name">{name}</strong>
          <Tabs tabs={tabs} at={first} />
          {status}
          <Display look="button lock" />
          <time className="clock">{timeOf(now)}</time>
        </div>
      </header>
      {practice && <p className="print-only watermark">{t('practice.watermark')}</p>}
      {notWhole && (
        <p className="print-only">
          <strong>{t('mark.notWhole')}</strong>
        </p>
      )}
      <main className={classes(location === '/' && fills && 'fills')}>
        <Boundary
          key={TURNED_IN_PLACE.includes(first) ? first : location}
          at={location}
          onLeave={() => navigate('/')}
          onRetry={() => desk.database.revive()}
        >
          {children}
        </Boundary>
      </main>
    </>
  )
}
