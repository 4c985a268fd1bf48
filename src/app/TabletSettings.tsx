import { Volume2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { Clause } from '../ui/Clause'
import { Pick } from '../ui/form/Pick'
import { t } from '../ui/words'
import { chime } from './alerts/chime'
import { ALERT_SOUNDS, LOCK_AFTER_MINUTES, prefer, preferencesOf } from './shared/preferences'
import { useStation } from './shared/station'

const durationOf = (minutes: number): string =>
  minutes > 60 ? t('settings.hours', { count: minutes / 60 }) : t('settings.minutes', { count: minutes })

export function TabletSettings(): ReactNode {
  const { kind } = useStation()
  const { lockAfter, sound } = preferencesOf(kind)
  return (
    <section className="card stack narrow">
      <h1>{t('settings.title')}</h1>
      <Pick
        legend={t('settings.lockAfter')}
        values={LOCK_AFTER_MINUTES}
        chosen={lockAfter}
        label={(minutes) => <span>{durationOf(Number(minutes))}</span>}
        onPick={(one) => prefer(kind, { lockAfter: one })}
      />
      <p className="quiet">
        {t('settings.lockAfter.about')} <Clause of={['Precaution.1']} />
      </p>
      <Pick
        legend={t('settings.sound')}
        values={ALERT_SOUNDS}
        chosen={sound}
        label={(one) => <span>{t(`settings.sound.${one}`)}</span>}
        onPick={(one) => prefer(kind, { sound: one })}
      />
      <p className="quiet">
        {t('settings.sound.about')} <Clause of={['Precaution.6']} />
      </p>
      <div className="row">
        <Link href="/more" className="button" replace>
          {t('back')}
        </Link>
        <button type="button" className="button" onClick={chime}>
          <Volume2 />
          {t('settings.sound.try')}
        </button>
      </div>
    </section>
  )
}
