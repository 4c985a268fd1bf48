import { Route } from 'wouter'
import type { Screens } from '../../../app/shared/screens'
import { ForControl } from './ForControl'
import { RakeChips } from './RakeChips'
import { EnterRake, RakeStep } from './RakeForms'
import { RakePage, Rakes } from './Rakes'
import { Statement, StatementLink } from './Statement'

export const screens: Screens = {
  readingRoutes: (guard) => (
    <>
      <Route path="/rakes">{guard(<Rakes />)}</Route>
      <Route path="/rakes/control">{guard(<ForControl />)}</Route>
      <Route path="/rakes/month/:month?">{({ month }) => guard(<Statement month={month} />)}</Route>
      <Route path="/rake/:id">{({ id }) => guard(<RakePage id={Number(id)} />)}</Route>
    </>
  ),
  entryRoutes: (
    <>
      <Route path="/rakes/new" component={EnterRake} />
      <Route path="/rake/:id/:step">{({ id, step }) => <RakeStep id={Number(id)} step={step} />}</Route>
    </>
  ),
  slots: { wagonsAt: RakeChips, otherExports: StatementLink },
  drafts: {
    kept: ['rakeName', 'wagonType', 'wagonCount', 'commodity', 'rakeWagons', 'rakeDestination'],
    keptUntilLeft: ['rakeLoad', 'rakePlace', 'rakeFit', 'otherRake'],
  },
}
