import type { ReactNode } from 'react'
import { Link, Route, Switch } from 'wouter'
import { fingerprintOf } from '../exchange/keys'
import { t } from '../messages/phrase'
import type { Device } from '../procedures/device/device'
import { ForgetStation, OpenDevice, PassOn } from '../procedures/device/screens/DeviceForms'
import { YardRoutes } from '../procedures/operating-in-charge/screens/YardRoutes'
import { OWN_SIDING } from '../procedures/operating-in-charge/yard'
import { TripRoutes } from '../procedures/trip/screens/TripRoutes'
import { placeName } from '../station/lines'
import { bookRoutes } from './books/book-routes'
import { Frame } from './Frame'
import { More } from './More'
import { readingRoutes } from './reading-routes'
import { useStation } from './shared/station'
import '../procedures/device/screens/device.css'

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
  if (!device) return <OpenDevice />
  const posted = device.role === 'operating-in-charge'
  return (
    <Frame
      name={posted ? `${placeName(setup, OWN_SIDING)} · ${device.person.name}` : device.person.name}
      tabs={TABS[device.role]}
    >
      <Switch>
        <Route path="/more">{() => <DeviceMore device={device} />}</Route>
        <Route path="/more/pass-on" component={PassOn} />
        <Route path="/more/forget" component={ForgetStation} />
        {bookRoutes()}
        {readingRoutes()}
        <Route>{posted ? <YardRoutes device={device} /> : <TripRoutes device={device} />}</Route>
      </Switch>
    </Frame>
  )
}
