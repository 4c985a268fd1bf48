import { useEffect, useState, type ReactNode } from 'react'
import { Router } from 'wouter'
import type { StationKind } from '../../journal/database'
import { causeOf, Refused } from '../../journal/refused'
import { say, t } from '../../messages/phrase'
import { useLanguage } from '../../ui/language'
import { later } from '../../ui/later'
import { hrefOf, navigate, useTrail } from '../../ui/trail'
import './app.css'
import { Boundary, Trouble } from './Boundary'
import { forget, lastOpened, open, type Opened } from './open'
import { OpenedStation } from './OpenedStation'
import { useInstallation } from './use-installation'

const Start = later(async () => (await import('../start/Start')).Start)

type Stage = { opening: number | null } | 'choosing' | Opened | { trouble: string }

const OPENING = { opening: null }

async function begin(
  kind: StationKind,
  chosen: boolean,
  show: (stage: Stage) => void,
  after?: Promise<void>,
): Promise<void> {
  try {
    await after
    show(await open(kind, chosen, { progress: (opening) => show({ opening }) }))
  } catch (error) {
    show({
      trouble: error instanceof Refused ? say(error.reason) : t('app.cannotOpen', { cause: causeOf(error) }),
    })
  }
}

function Opening({ share }: { share: number | null }): ReactNode {
  return (
    <div className="opening" role="status">
      <p>{t(share === null ? 'app.opening' : 'app.rebuilding')}</p>
      {share !== null && <progress value={share} aria-label={t('app.opening')} />}
    </div>
  )
}

function Stations({ readyOffline }: { readyOffline: boolean }): ReactNode {
  const [stage, setStage] = useState<Stage>(() => (lastOpened.read() ? OPENING : 'choosing'))

  useEffect(() => {
    const kind = lastOpened.read()
    if (kind) void begin(kind, false, setStage)
  }, [])

  function choose(kind: StationKind, after?: Promise<void>): void {
    setStage(OPENING)
    navigate('/', { replace: true })
    void begin(kind, true, setStage, after)
  }

  function leave(): void {
    if (typeof stage === 'object' && 'session' in stage) {
      stage.session.set(null)
      // A borrowed device keeps no copy of the station's books.
      if (stage.kind === 'inspection') void forget(stage.kind)
    }
    lastOpened.write(null)
    navigate('/', { replace: true })
    setStage('choosing')
  }

  if (stage === 'choosing') return <Start onChoose={choose} />
  if ('opening' in stage) return <Opening share={stage.opening} />
  if ('trouble' in stage)
    return <Trouble text={stage.trouble} onLeave={leave} onRetry={() => location.reload()} />
  return (
    <Boundary onLeave={leave} onRetry={() => location.reload()}>
      <OpenedStation
        {...stage}
        readyOffline={readyOffline}
        leave={leave}
        resetPractice={() => choose(stage.kind, forget(stage.kind))}
      />
    </Boundary>
  )
}

function Installed(): ReactNode {
  const { readyOffline, update } = useInstallation()
  return (
    <Router hook={useTrail} hrefs={hrefOf}>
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
  // Every screen is drawn again from here when the language changes.
  useLanguage()
  // Plain HTTP has no service worker and no WebCrypto, so nothing would work offline and no PIN could be checked.
  return window.isSecureContext ? <Installed /> : <Trouble text={t('app.insecure')} />
}
