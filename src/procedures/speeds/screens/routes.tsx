import { Route } from 'wouter'
import { WhenSetUp } from '../../../app/shared/procedure'
import type { Screens } from '../../../app/shared/screens'
import { SPEED_PACKS } from '../pack'
import { SpeedOrderForm } from '../papers/SpeedOrderForm'
import { blanks } from './blanks'
import { Speeds } from './Speeds'

export const screens: Screens = {
  entryRoutes: (
    <Route path="/speed">
      <WhenSetUp packs={SPEED_PACKS}>
        <Speeds />
      </WhenSetUp>
    </Route>
  ),
  papers: { 'speed-caution-order': { Form: SpeedOrderForm } },
  blanks,
  drafts: { kept: ['place'] },
}
