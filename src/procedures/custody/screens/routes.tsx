import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { Remark } from './Remark'
import { Retire } from './Retire'

export const screens: Screens = {
  stationRoutes: (forStaff) => <Route path="/inspect/remark">{forStaff(<Remark />)}</Route>,
  entryRoutes: <Route path="/backup/retire" component={Retire} />,
  drafts: { keptUntilLeft: ['retire'], kept: ['designation', 'inspector', 'remark'] },
}
