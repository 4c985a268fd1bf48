import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { ForgetStation } from './ForgetStation'
import { TripRoutes } from './TripRoutes'

export const screens: Screens = {
  deviceRoutes: (device) =>
    device.role === 'pilot-in-charge' && (
      <>
        <Route path="/more/forget" component={ForgetStation} />
        <Route>{() => <TripRoutes device={device} />}</Route>
      </>
    ),
  drafts: {
    keptUntilLeft: ['authorityGiven', 'backInside', 'inRed', 'postPn', 'writtenAuthority'],
    kept: ['traits'],
  },
}
