import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { tripMachine } from '../machine'
import { EarlierCode, EarlierTrips } from './EarlierTrips'
import { ForgetStation } from './ForgetStation'
import { TripRoutes } from './TripRoutes'

export const screens: Screens = {
  deviceRoutes: (device) =>
    device.role === 'pilot-in-charge' && (
      <>
        <Route path="/more/forget" component={ForgetStation} />
        <Route path="/trips" component={EarlierTrips} />
        <Route path="/trips/:entry">
          {({ entry }) => <EarlierCode device={device} entry={Number(entry)} />}
        </Route>
        <Route>{() => <TripRoutes device={device} />}</Route>
      </>
    ),
  rewritePath: ({ working }, entry) =>
    working?.authority === entry && working.written && tripMachine.takes(working.phase, 'rewriteAuthority')
      ? '/do/rewriteAuthority'
      : null,
  drafts: {
    keptUntilLeft: ['authorityGiven', 'backInside', 'inRed', 'notMoved', 'postPn', 'writtenAuthority'],
    kept: ['traits'],
  },
}
