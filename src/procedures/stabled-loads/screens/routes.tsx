import { Route } from 'wouter'
import { WhenSetUp } from '../../../app/shared/procedure'
import type { Screens } from '../../../app/shared/screens'
import { STABLING_PACKS } from '../pack'
import { LoadRegister } from './LoadRegister'
import { LoadStep } from './LoadStep'
import { StableLoad } from './StableLoad'

export const screens: Screens = {
  entryRoutes: (
    <>
      <Route path="/stable">
        <WhenSetUp packs={STABLING_PACKS}>
          <StableLoad />
        </WhenSetUp>
      </Route>
      <Route path="/stable/:id/:step">{({ id, step }) => <LoadStep id={Number(id)} step={step} />}</Route>
    </>
  ),
  readingRoutes: (guard) => (
    <Route path="/stabled/:day?">{({ day }) => guard(<LoadRegister day={day} />)}</Route>
  ),
  drafts: {
    kept: ['controllerTold', 'releasedBy', 'stabledOn', 'stabledWagons'],
    keptUntilLeft: ['checksMade', 'howSigned'],
  },
}
