import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { OpenDevice, PassOn } from './DeviceForms'

export const screens: Screens = {
  deviceRoutes: () => <Route path="/more/pass-on" component={PassOn} />,
  slots: { openDevice: OpenDevice },
  drafts: { kept: ['deviceRole', 'nearEnd'] },
}
