import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { YardRoutes } from './YardRoutes'

export const screens: Screens = {
  cancelPath({ yard }, entry) {
    const given = yard.visitors.find(({ opened, phase }) => opened === entry && phase !== 'inYard')
    return given ? `/pilot/${given.id}/cancelWithSm` : null
  },
  deviceRoutes: (device) =>
    device.role === 'operating-in-charge' && <Route>{() => <YardRoutes device={device} />}</Route>,
  drafts: { keptUntilLeft: ['arrivedComplete', 'smAgrees', 'yardSafe'] },
}
