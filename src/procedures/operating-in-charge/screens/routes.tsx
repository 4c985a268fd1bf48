import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { YardRoutes } from './YardRoutes'

export const screens: Screens = {
  deviceRoutes: (device) =>
    device.role === 'operating-in-charge' && <Route>{() => <YardRoutes device={device} />}</Route>,
  drafts: { keptUntilLeft: ['arrivedComplete', 'smAgrees', 'yardSafe'] },
}
