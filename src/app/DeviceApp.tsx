import type { ReactNode } from 'react'
import { Link, Route, Switch } from 'wouter'
import { fingerprintOf } from '../exchange/keys'
import type { Device } from '../kernel/position'
import { t } from '../messages/phrase'
import { Frame } from './Frame'
import { More } from './More'
import { readingRoutes } from './reading-routes'
import { allScreens } from './shared/screens'
import { Slot } from './shared/Slot'
import { useStation } from './shared/station'
import './device.css'

const TABS = {
  'pilot-in-charge': ['trip', 'ledger', 'diary', 'more'],
  'operating-in-charge': ['board', 'register', 'ledger', 'diary', 'more'],
} as const

function DeviceMore({ device: { role, station } }: { device: Device }): ReactNode {
  const about = station && (
    <p>{t('device.stationKey', { station: station.name, key: fingerprintOf(station.key) })}</p>
  )
  return (
    <More about={about}>
      {role === 'pilot-in-charge' && (
        <Link href="/more/pass-on" className="button listed">
          {t('device.passOn')}
        </Link>
      )}
      {station && (
        <Link href="/more/forget" className="button listed">
          {t('device.forget')}
        </Link>
      )}
    </More>
  )
}

/** The app at a siding. Its books are the station's own screens; it has no PINs, and so no locked screens. */
export function DeviceApp(): ReactNode {
  const { device, setup } = useStation().position
  if (!device) return <Slot name="openDevice" props={{}} />
  const posted = device.role === 'operating-in-charge'
  return (
    <Frame
      name={posted ? `${setup.sections.at(-1)?.name ?? ''} · ${device.person.name}` : device.person.name}
      tabs={TABS[device.role]}
    >
      <Switch>
        <Route path="/more">{() => <DeviceMore device={device} />}</Route>
        {allScreens().map(({ bookRoutes }) => bookRoutes)}
        {readingRoutes()}
        {allScreens().map(({ deviceRoutes }) => deviceRoutes?.(device))}
      </Switch>
    </Frame>
  )
}
