import { Lock, LockOpen } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link, useLocation } from 'wouter'
import { dayOf, timeSeenFrom } from '../station/time'
import { Icon } from '../ui/Icon'
import { later } from '../ui/later'
import { useNow } from '../ui/use-now'
import { t } from '../ui/words'
import { Alerts } from './alerts/Alerts'
import { Frame } from './Frame'
import { useExercise } from './practice/exercise'
import { useStation } from './shared/station'

const Coach = later(async () => (await import('./practice/Coach')).Coach)

const TABS = ['board', 'register', 'ledger', 'diary', 'more'] as const

function OnDuty(): ReactNode {
  const { desk, position, signedIn, readyOffline } = useStation()
  const { duty } = position
  const [, navigate] = useLocation()
  const now = useNow()

  function lock(): void {
    desk.session.set(null)
    navigate('/')
  }

  const reader = signedIn && signedIn.id !== duty.sm?.id && signedIn
  return (
    <>
      <p className="on-duty">
        <span>
          {t('app.onDuty', { name: duty.sm?.name ?? '', time: timeSeenFrom(dayOf(now), duty.since) })}
        </span>
        <span>
          {reader
            ? t('app.reading', { name: reader.name })
            : t(readyOffline ? 'app.readyOffline' : 'app.notReadyOffline')}
        </span>
      </p>
      {signedIn ? (
        <button type="button" className="button lock" onClick={lock}>
          <Icon of={Lock} />
          {t('signIn.lock')}
        </button>
      ) : (
        <Link href="/sign-in" className="button lock">
          <Icon of={LockOpen} />
          {t('signIn.title')}
        </Link>
      )}
    </>
  )
}

export function Shell({ children }: { children: ReactNode }): ReactNode {
  const { practice, position } = useStation()
  const { name, code } = position.setup
  const exercise = useExercise()
  return (
    <Frame name={`${name} · ${code}`} tabs={TABS} status={<OnDuty />} fills>
      <Alerts />
      {practice && exercise && <Coach {...exercise} />}
      {children}
    </Frame>
  )
}
