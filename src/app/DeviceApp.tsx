import { History, Tablet, UserRoundPen } from 'lucide-react'
import type { ReactNode } from 'react'
import { Route, Switch } from 'wouter'
import { fingerprintOf } from '../exchange/keys'
import type { Device } from '../kernel/position'
import { LinkButton } from '../ui/LinkButton'
import { t } from '../ui/words'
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

function DeviceMore({ device: { role } }: { device: Device }): ReactNode {
  const { stations } = useStation().position
  const about = stations.map(({ name, key }) => (
    <p key={key}>{t('device.stationKey', { station: name, key: fingerprintOf(key) })}</p>
  ))
  const travels = role === 'pilot-in-charge'
  const work = travels && (
    <LinkButton href="/trips" Icon={History} look="listed">
      {t('trip.earlier')}
    </LinkButton>
  )
  const tablet = (
    <>
      {travels && (
        <LinkButton href="/more/pass-on" Icon={UserRoundPen} look="listed">
          {t('device.passOn')}
        </LinkButton>
      )}
      {stations.length > 0 && (
        <LinkButton href="/more/forget" Icon={Tablet} look="listed">
          {t('device.forget')}
        </LinkButton>
      )}
    </>
  )
  return <More work={work} tablet={tablet} about={about} />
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
