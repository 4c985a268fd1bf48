import { useEffect, useState, type ReactNode } from 'react'
import type { StationKind } from '../../journal/database'
import { realStationName } from '../../journal/head'
import { t } from '../../messages/phrase'
import './start.css'

export function Start({ onChoose }: { onChoose: (kind: StationKind) => void }): ReactNode {
  const [name, setName] = useState<string | null>()
  useEffect(() => {
    // If the books cannot be read, choosing the real station says why.
    realStationName().then(setName, () => setName(null))
  }, [])
  if (name === undefined) return null

  const choice = (kind: StationKind, label: string, about: string): ReactNode => (
    <div className="card stack">
      <button
        type="button"
        className={(kind === 'real') === Boolean(name) ? 'button main' : 'button'}
        onClick={() => onChoose(kind)}
      >
        {label}
      </button>
      <p>{about}</p>
    </div>
  )
  return (
    <main className="start">
      <header>
        <img src="./icon.svg" alt="" />
        <h1>{t('app.name')}</h1>
        <p className="lead">{t('start.what')}</p>
      </header>
      <div className="start-choices">
        {choice('practice', t('start.practice'), t('start.practice.about'))}
        {name
          ? choice('real', t('start.open', { name }), t('start.open.about'))
          : choice('real', t('start.real'), t('start.real.about'))}
      </div>
      <div className="card start-device">
        <p>{t('start.device.about')}</p>
        <button type="button" className="button" onClick={() => onChoose('practice-device')}>
          {t('start.practiceDevice')}
        </button>
        <button type="button" className="button" onClick={() => onChoose('device')}>
          {t('start.device')}
        </button>
      </div>
      <p className="quiet">{t('app.sanction')}</p>
    </main>
  )
}
