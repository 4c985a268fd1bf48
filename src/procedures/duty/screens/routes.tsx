import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { Handover } from './Handover'
import { OpenStation } from './OpenStation'
import { TakeOverAlone } from './TakeOverAlone'

export const screens: Screens = {
  stationRoutes: () => (
    <>
      <Route path="/handover" component={Handover} />
      <Route path="/handover/alone" component={TakeOverAlone} />
    </>
  ),
  slots: { openStation: OpenStation },
  drafts: { kept: ['reliever'] },
}
