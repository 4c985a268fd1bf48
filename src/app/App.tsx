import { useEffect, type ReactNode } from 'react'
import { Router, useRoute } from 'wouter'
import type { OfficeCopy } from '../desk/division/office-copy'
import { useLanguage } from '../ui/language'
import { later } from '../ui/later'
import { hrefOf, useTrail } from '../ui/trail'
import { useWatched } from '../ui/watched'
import { say, t } from '../ui/words'
import { install, installation } from './installation/install'
import { InstallationNotice } from './installation/InstallationNotice'
import { forget } from './open'
import { OpenedStation } from './OpenedStation'
import { Boundary, Trouble } from './shared/Boundary'
import { choose, FROM_DIVISION, leave, openOfficeCopy, useStage } from './stage'
import './app.css'

const Start = later(async () => (await import('./start/Start')).Start)
const FromOffice = later(async () => (await import('./division/FromOffice')).FromOffice)

function Opening({ share }: { share: number | null }): ReactNode {
  return (
    <div className="opening" role="status">
      <p>{t(share === null ? 'app.opening' : 'app.rebuilding')}</p>
      {share !== null && <progress value={share} aria-label={t('app.opening')} />}
    </div>
  )
}

function fromOffice({ code, branch }: OfficeCopy, path?: string, displaced?: true): ReactNode {
  return (
    <Boundary key={`${code}/${branch}`} onRetry={() => location.reload()}>
      <FromOffice {...{ code, branch, displaced }} onReady={() => openOfficeCopy({ code, branch }, path)} />
    </Boundary>
  )
}

/** The office's address comes before whatever is open. It is read here, so that no other move draws the station again. */
function UnlessFromOffice({ children }: { children: ReactNode }): ReactNode {
  const [, asked] = useRoute(`${FROM_DIVISION}:code/:branch/*?`)
  return asked ? fromOffice(asked, `/${asked['*'] ?? ''}`) : children
}

function Stations({ readyOffline }: { readyOffline: boolean }): ReactNode {
  const stage = useStage()
  if (stage === 'choosing')
    return (
      <Boundary onRetry={() => location.reload()}>
        <Start onChoose={choose} />
      </Boundary>
    )
  if ('fetching' in stage) return fromOffice(stage.fetching, undefined, stage.displaced)
  if ('opening' in stage) return <Opening share={stage.opening} />
  if ('trouble' in stage)
    return <Trouble text={say(stage.trouble)} onLeave={leave} onRetry={() => location.reload()} />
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
  const installed = useWatched(installation)
  useEffect(install, [])
  return (
    <Router hook={useTrail} hrefs={hrefOf}>
      <InstallationNotice {...installed} />
      <UnlessFromOffice>
        <Stations readyOffline={installed.readyOffline} />
      </UnlessFromOffice>
    </Router>
  )
}

export function App(): ReactNode {
  // Every screen is drawn again from here when the language changes.
  useLanguage()
  // Plain HTTP has no service worker and no WebCrypto, so nothing would work offline and no PIN could be checked.
  return window.isSecureContext ? <Installed /> : <Trouble text={t('app.insecure')} />
}
