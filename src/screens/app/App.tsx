import { useLiveQuery } from 'dexie-react-hooks'
import { lazy, Suspense, useEffect, useState, useSyncExternalStore, type ReactNode } from 'react'
import { Router } from 'wouter'
import { navigate, useHashLocation } from 'wouter/use-hash-location'
import { isPractice, type StationKind } from '../../journal/database'
import { readPosition } from '../../journal/head'
import { t } from '../../messages/phrase'
import { OpenStation } from '../start/OpenStation'
import { Start } from '../start/Start'
import { Boundary, Trouble } from './Boundary'
import { forgetPractice, lastOpened, open, type Opened } from './open'
import { Routes } from './Routes'
import { Shell } from './Shell'
import { StationContext, type Station } from './station'
import { useInstallation } from './use-installation'
import './app.css'

const DeviceApp = lazy(async () => ({ default: (await import('../device/DeviceApp')).DeviceApp }))

type Controls = Pick<Station, 'readyOffline' | 'leave' | 'resetPractice'>

function OpenedStation({ kind, desk, session, ...controls }: Opened & Controls): ReactNode {
  const position = useLiveQuery(() => readPosition(desk.database), [desk])
  const staffId = useSyncExternalStore(session.subscribe, () => session.staffId)
  if (!position) return null
  const signedIn = position.setup.staff.find(({ id }) => id === staffId) ?? null
  return (
    <StationContext value={{ kind, practice: isPractice(kind), desk, position, signedIn, ...controls }}>
      {kind === 'device' || kind === 'practice-device' ? (
        <Suspense>
          <DeviceApp />
        </Suspense>
      ) : position.entries === 0 ? (
        <OpenStation />
      ) : (
        <Shell>
          <Routes />
        </Shell>
      )}
    </StationContext>
  )
}

type Stage = 'opening' | 'choosing' | Opened | Error

const asError = (error: unknown): Error => (error instanceof Error ? error : new Error(String(error)))

function Stations({ readyOffline }: { readyOffline: boolean }): ReactNode {
  const [stage, setStage] = useState<Stage>(() => (lastOpened.read() ? 'opening' : 'choosing'))

  useEffect(() => {
    const kind = lastOpened.read()
    if (kind) void open(kind, false).catch(asError).then(setStage)
  }, [])

  function choose(kind: StationKind, after: Promise<void> = Promise.resolve()): void {
    setStage('opening')
    navigate('/', { replace: true })
    void after
      .then(() => open(kind, true))
      .catch(asError)
      .then(setStage)
  }

  function leave(): void {
    if (typeof stage === 'object' && 'session' in stage) stage.session.set(null)
    lastOpened.write(null)
    setStage('choosing')
  }

  if (stage === 'opening')
    return (
      <p className="opening" role="status">
        {t('app.opening')}
      </p>
    )
  if (stage === 'choosing') return <Start onChoose={choose} />
  if (stage instanceof Error)
    return <Trouble text={t('app.cannotOpen', { cause: stage.name })} onLeave={leave} />
  return (
    <Boundary onLeave={leave}>
      <OpenedStation
        {...stage}
        readyOffline={readyOffline}
        leave={leave}
        resetPractice={() => choose(stage.kind, forgetPractice(stage.kind))}
      />
    </Boundary>
  )
}

function Installed(): ReactNode {
  const { readyOffline, update } = useInstallation()
  return (
    <Router hook={useHashLocation}>
      {update && (
        <div className="update spread screen-only" role="status">
          {t('app.updateReady')}
          <button type="button" className="button" onClick={update}>
            {t('app.update')}
          </button>
        </div>
      )}
      <Stations readyOffline={readyOffline} />
    </Router>
  )
}

export function App(): ReactNode {
  // Plain HTTP has no service worker and no WebCrypto, so nothing would work offline and no PIN could be checked.
  return window.isSecureContext ? <Installed /> : <Trouble text={t('app.insecure')} />
}
