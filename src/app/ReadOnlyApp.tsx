import type { ReactNode } from 'react'
import { Redirect, Route, Switch } from 'wouter'
import { t } from '../ui/words'
import { Backup } from './backup/Backup'
import { PinsReplaced } from './backup/PinsReplaced'
import { RetiredCopy } from './division/RetiredCopy'
import { useDisplacement } from './division/use-displacement'
import { Frame } from './Frame'
import { Inspected } from './inspect/Inspected'
import { Search } from './inspect/Search'
import { More } from './More'
import { readingRoutes } from './reading-routes'
import { Gate } from './shared/SignIn'
import { useStation } from './shared/station'

const TABS = ['inspect', 'register', 'ledger', 'diary', 'more'] as const

/** A backup under inspection, a retired tablet, or books from a newer version. */
export function ReadOnlyApp(): ReactNode {
  const { position, readOnly, copiedAt } = useStation()
  useDisplacement(copiedAt !== null)
  const { setup, device } = position
  const inspecting = readOnly === 'inspection'
  // Whoever holds a backup can read it anyway, and a device has no PINs.
  const guard = (screen: ReactNode): ReactNode => (inspecting || device ? screen : <Gate>{screen}</Gate>)
  return (
    <Frame name={device ? device.person.name : `${setup.name} · ${setup.code}`} tabs={TABS}>
      <Switch>
        <Route path="/">
          <div className="stack inspect">
            {inspecting ? (
              <Inspected />
            ) : (
              <p className="notice-box">{t(readOnly === 'newer' ? 'app.newer' : 'refusal.retired')}</p>
            )}
            {readOnly === 'retired' && <PinsReplaced />}
            {readOnly === 'retired' && <RetiredCopy />}
            {guard(readOnly === 'retired' ? <Backup /> : <Search />)}
          </div>
        </Route>
        <Route path="/more">
          <More />
        </Route>
        {readingRoutes(guard)}
        <Redirect to="/" replace />
      </Switch>
    </Frame>
  )
}
